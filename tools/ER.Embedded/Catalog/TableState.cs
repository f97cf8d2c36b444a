namespace ER.Embedded;

/// <summary>What is known of a table outside any transaction.</summary>
internal sealed class TableState
{
    /// <summary>How many identity values have been given out.</summary>
    public long IdentitiesUsed { get; set; }

    /// <summary>At least the rows that it had when the database was opened, and all that were added since.</summary>
    public long RowsInserted { get; set; }

    /// <summary>The <see cref="Store.Clock"/> after its last write.</summary>
    public long ChangedAt { get; set; }
}
