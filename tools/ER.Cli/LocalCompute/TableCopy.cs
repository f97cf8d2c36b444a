using ER.Cli.Commands;
using ER.Cli.Input;
using ER.Data;

namespace ER.Cli.LocalCompute;

/// <summary>Streams a server's table into the embedded engine, under the same name, as the text that er.LoadTable would read there.</summary>
internal sealed class TableCopy(IDatabase server, IDatabase local, Terminal terminal)
{
    private const int LongestId = 800;

    /// <returns>The copy's quoted name.</returns>
    public string Copy(string table, string? idColumn)
    {
        string quoted = Names.QuoteTable(table);
        List<Column> columns = [.. Describe(table, quoted, idColumn)];
        if (local.Scalar<int?>("SELECT OBJECT_ID(@Table);", ("@Table", quoted)) is not null)
        {
            throw new InputException($"The file given as --db has a table {table} of its own. Choose another file.");
        }

        if (Names.SplitTable(table).Schema is { } schema)
        {
            local.EnsureSchema(schema);
        }

        // A column named with --id replaces the primary key, whose values then need not fit an id.
        string[] key = [.. columns.Where(column => column.KeyPosition > 0).OrderBy(column => column.KeyPosition).Select(column => column.Name)];
        string primaryKey = key.Length == 0 || idColumn is not null ? "" : $", PRIMARY KEY NONCLUSTERED ({string.Join(", ", key)})";
        IEnumerable<string> definitions = columns.Select(column => column.Definition(isKey: primaryKey != "" && column.KeyPosition > 0));
        local.Execute($"CREATE TABLE {quoted} ({string.Join(", ", definitions)}{primaryKey});");

        string query = $"SELECT {string.Join(", ", columns.Select(column => column.Expression))} FROM {quoted} AS t;";
        server.CopyRows(query, [], local, quoted, terminal.Cancellation);
        return quoted;
    }

    private IEnumerable<Column> Describe(string table, string quoted, string? idColumn)
    {
        const string Query = """
            SELECT c.name, COALESCE(TYPE_NAME(c.system_type_id), TYPE_NAME(c.user_type_id), N'unknown'), CAST(k.key_ordinal AS int)
            FROM sys.columns AS c
            LEFT JOIN sys.indexes AS i ON i.object_id = c.object_id AND i.is_primary_key = 1
            LEFT JOIN sys.index_columns AS k ON k.object_id = c.object_id AND k.index_id = i.index_id AND k.column_id = c.column_id
            WHERE c.object_id = OBJECT_ID(@Table)
            ORDER BY c.column_id;
            """;
        if (server.Query(Query, ("@Table", quoted)).Rows is not [_, ..] rows)
        {
            throw new InputException($"The server has no table or view named {table}, or you may not read it.");
        }

        string[] idColumns = (idColumn ?? "id").Split(',', StringSplitOptions.TrimEntries);
        foreach (object?[] row in rows)
        {
            (string name, string type, int keyPosition) = ((string)row[0]!, (string)row[1]!, (int?)row[2] ?? 0);
            bool isId = (idColumn is null && keyPosition > 0) || idColumns.Contains(name, StringComparer.OrdinalIgnoreCase);
            yield return Read(name, type, isId) with { KeyPosition = keyPosition };
        }
    }

    private Column Read(string name, string type, bool isId)
    {
        string quoted = SqlName.Quote(name);
        return type switch
        {
            // Their text form comes from the assembly, so they travel as numbers.
            "float" or "real" => new Column(quoted, $"t.{quoted}", type),
            "binary" or "varbinary" when isId => new Column(quoted, $"CONVERT(nvarchar(max), t.{quoted}, 1)"),
            _ when TextExpression(name, type) is { } text => new Column(quoted, text),

            // Left empty and binary, so that er.LoadTable reports it as skipped.
            _ => new Column(quoted, "CAST(NULL AS varbinary(1))", "varbinary(1)"),
        };
    }

    private string? TextExpression(string name, string type) =>
        local.Scalar<string>("SELECT Expression FROM er_internal.ColumnAsText(@Name, @Type);", ("@Name", name), ("@Type", type));

    /// <param name="Type">The copy's type, or null for text.</param>
    private sealed record Column(string Name, string Expression, string? Type = null, int KeyPosition = 0)
    {
        public string Definition(bool isKey) =>
            $"{Name} {Type ?? StagingTable.TextType(isKey ? LongestId : null)} {(isKey ? "NOT NULL" : "NULL")}";
    }
}
