namespace ER.Embedded;

internal enum TableKind
{
    Permanent,
    Temporary,
    Variable,
}

/// <summary>A table. DuckDB knows it by its id and its columns by position, and holds none of its keys.</summary>
internal sealed record Table(int Id, string Schema, string Name, TableKind Kind) : CatalogObject(Id, Schema, Name)
{
    public IReadOnlyList<TableColumn> Columns { get; init; } = [];

    public IReadOnlyList<TableIndex> Indexes { get; init; } = [];

    public IReadOnlyList<CheckConstraint> Checks { get; init; } = [];

    public IReadOnlyList<ForeignKey> ForeignKeys { get; init; } = [];

    public string Storage => FormattableString.Invariant($"t{Id}");

    public int IdentityColumn => Columns.ToList().FindIndex(column => column.Identity is not null);

    public static string ColumnStorage(int position) => FormattableString.Invariant($"k{position}");

    public int PositionOf(string name) =>
        Columns.ToList().FindIndex(column => Names.Same(column.Name, name)) is >= 0 and int position
            ? position
            : throw SqlError.InvalidColumn(name);

    public string Describe(int column) => $"table '{FullName}', column '{Columns[column].Name}'";

    public SqlError NullError(int column) =>
        new(515, $"Cannot insert the value NULL into {Describe(column)}; column does not allow nulls.");

    public string CreateSql() => $"CREATE {(Kind == TableKind.Permanent ? "" : "TEMP ")}TABLE {Storage} {ColumnsSql()}";

    public string ColumnsSql() => $"({SqlText.List(Columns.Select(ColumnSql))})";

    private static string ColumnSql(TableColumn column, int position) =>
        $"{ColumnStorage(position)} {column.Type.Storage}{(column.IsNullable ? "" : " NOT NULL")}";
}

/// <param name="Default">A T-SQL expression.</param>
internal sealed record TableColumn(string Name, SqlType Type, bool IsNullable, string? Default = null, Identity? Identity = null)
{
    /// <summary>Only the catalogue shows it, since the one user may see everything.</summary>
    public bool IsMasked { get; init; }
}

internal sealed record Identity(long Seed, long Increment);

/// <param name="Filter">A T-SQL condition.</param>
internal sealed record TableIndex(string Name, IReadOnlyList<int> Keys, bool IsUnique, bool IsClustered, string? Filter = null)
{
    public IReadOnlyList<int> Included { get; init; } = [];

    public bool IsPrimaryKey { get; init; }

    public bool IsConstraint { get; init; }
}

/// <param name="Condition">A T-SQL condition.</param>
internal sealed record CheckConstraint(string Name, string Condition);

internal sealed record ForeignKey(int Id, string Name, IReadOnlyList<int> Columns, int ParentId, IReadOnlyList<int> ParentColumns);
