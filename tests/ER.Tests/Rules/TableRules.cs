using System.Globalization;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

internal static class TableRules
{
    private const int ClusteredKeyBytes = 900;
    private const int NonclusteredKeyBytes = 1700;

    /// <summary>Otherwise a column takes the collation of the user's database or of tempdb, and comparing it with ours is error 468.</summary>
    public static IEnumerable<Violation> StringColumnsNameTheirCollation(TSqlScript script, IReadOnlyList<TSqlScript> _) =>
        from column in script.All<ColumnDefinition>()
        where IsString(column.DataType) && column.Collation is null
        select new Violation(column, $"Column {column.ColumnIdentifier.Value} has no COLLATE.");

    /// <summary>SQL Server accepts the index, and then refuses the first long row with error 1946.</summary>
    public static IEnumerable<Violation> IndexKeysFitTheirLimit(TSqlScript script, IReadOnlyList<TSqlScript> product) =>
        from key in ConstraintKeys(script).Concat(IndexKeys(script, product))
        let bytes = key.Columns.Sum(name => MostBytes(key.Table.ColumnDefinitions.Single(column => column.ColumnIdentifier.Value == name)))
        let limit = key.IsClustered ? ClusteredKeyBytes : NonclusteredKeyBytes
        where bytes > limit
        select new Violation(key.Place, $"The key ({string.Join(", ", key.Columns)}) can take {bytes} bytes; the limit is {limit}.");

    /// <summary>Constraint names are shared by all of tempdb, so two sessions at once would collide.</summary>
    public static IEnumerable<Violation> TempTablesHaveNoNamedConstraints(TSqlScript script, IReadOnlyList<TSqlScript> _) =>
        from statement in script.All<TSqlStatement>()
        where statement is CreateTableStatement create && IsTemporary(create.SchemaObjectName)
            || statement is AlterTableAddTableElementStatement alter && IsTemporary(alter.SchemaObjectName)
        from constraint in statement.All<ConstraintDefinition>()
        where constraint.ConstraintIdentifier is not null
        select new Violation(constraint, $"Constraint {constraint.ConstraintIdentifier.Value} of a temp table has a name.");

    /// <summary>Error 2714 when the procedure is compiled, even with a DROP in between or in separate branches.</summary>
    public static IEnumerable<Violation> TempTablesAreCreatedOncePerBatch(TSqlScript script, IReadOnlyList<TSqlScript> _) =>
        from batch in script.Batches
        from creations in batch.All<CreateTableStatement>().Select(create => create.SchemaObjectName)
            .Concat(batch.All<SelectStatement>().Select(query => query.Into))
            .Where(name => name is not null && IsTemporary(name))
            .GroupBy(name => name.Dotted(), StringComparer.OrdinalIgnoreCase)
        from repeat in creations.Skip(1)
        select new Violation(repeat, $"{creations.Key} is created twice.");

    public static bool IsString(DataTypeReference? type) =>
        type?.Name.BaseIdentifier.Value.ToLowerInvariant() is "nvarchar" or "nchar" or "varchar" or "char" or "sysname" or "ntext" or "text";

    private static bool IsTemporary(SchemaObjectName name) => name.BaseIdentifier.Value.StartsWith('#');

    private static IEnumerable<Key> ConstraintKeys(TSqlScript script)
    {
        foreach (TableDefinition table in script.All<TableDefinition>())
        {
            foreach (UniqueConstraintDefinition key in table.All<UniqueConstraintDefinition>())
            {
                string[] columns = key.Columns.Count > 0
                    ? Names(key.Columns)
                    : [table.ColumnDefinitions.Single(column => column.Constraints.Contains(key)).ColumnIdentifier.Value];
                yield return new Key(key, table, columns, key.Clustered ?? key.IsPrimaryKey);
            }
        }
    }

    /// <summary>A table that the script does not create is looked for in the rest of the product.</summary>
    private static IEnumerable<Key> IndexKeys(TSqlScript script, IReadOnlyList<TSqlScript> product) =>
        from index in script.All<CreateIndexStatement>()
        let table = product.Prepend(script).SelectMany(Syntax.All<CreateTableStatement>)
            .FirstOrDefault(create => create.SchemaObjectName.Dotted() == index.OnName.Dotted())
            ?? throw new InvalidDataException($"{index.OnName.Dotted()} has an index but no CREATE TABLE to give the key's size.")
        select new Key(index, table.Definition, Names(index.Columns), index.Clustered ?? false);

    private static string[] Names(IEnumerable<ColumnWithSortOrder> columns) =>
        [.. columns.Select(column => column.Column.MultiPartIdentifier.Dotted())];

    private static long MostBytes(ColumnDefinition column)
    {
        long length = (column.DataType as ParameterizedDataTypeReference)?.Parameters.FirstOrDefault() switch
        {
            MaxLiteral => int.MaxValue,
            { } literal => long.Parse(literal.Value, CultureInfo.InvariantCulture),
            null => 1,
        };
        return column.DataType.Name.BaseIdentifier.Value.ToLowerInvariant() switch
        {
            "nvarchar" or "nchar" => 2 * length,
            "varchar" or "char" or "varbinary" or "binary" => length,
            "sysname" => 256,
            "bit" or "tinyint" => 1,
            "smallint" => 2,
            "date" => 3,
            "int" or "real" => 4,
            "bigint" or "float" or "datetime" or "datetime2" => 8,
            "uniqueidentifier" => 16,
            "decimal" or "numeric" => 17,
            var other => throw new InvalidDataException($"The size of type {other} is not known to this rule."),
        };
    }

    private sealed record Key(TSqlFragment Place, TableDefinition Table, string[] Columns, bool IsClustered);
}
