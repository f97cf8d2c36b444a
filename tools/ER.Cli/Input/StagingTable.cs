using ER.Data;

namespace ER.Cli.Input;

/// <summary>A temporary table of text columns, so that not even a killed run leaves a copy of the file behind.</summary>
internal sealed class StagingTable : IDisposable
{
    public const string Collation = "COLLATE Latin1_General_100_BIN2";

    private readonly IDatabase database;

    /// <param name="lengths">The most characters in each column, or null for no limit. Default: no limits.</param>
    public StagingTable(IDatabase database, IReadOnlyList<string> columns, IReadOnlyList<int?>? lengths = null)
    {
        this.database = database;
        IEnumerable<string> definitions = columns.Select((column, i) => $"{SqlName.Quote(column)} {TextType(lengths?[i])} NULL");
        database.Execute($"CREATE TABLE {Name} ({string.Join(", ", definitions)});");
    }

    /// <summary>As T-SQL writes it.</summary>
    public string Name { get; } = $"#staging_{Guid.NewGuid():N}";

    public static string TextType(int? length) => $"nvarchar({(length is null ? "max" : $"{length}")}) {Collation}";

    /// <summary>Appends the rows, reading them on another thread meanwhile. Each row must be an array of its own.</summary>
    public void Fill(IEnumerable<object?[]> rows, CancellationToken cancellation) =>
        database.BulkInsert(Name, rows.ReadAhead(cancellation), cancellation);

    public void Dispose() => database.TidyUp($"DROP TABLE IF EXISTS {Name};");
}
