using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Data;

namespace ER.Cli.LocalCompute;

/// <summary>The tables on a server that stand in for ER's result views. They hold any number of jobs.</summary>
internal sealed class ResultTables(IDatabase server, string schema, CancellationToken cancellation)
{
    private static readonly string Name = StagingTable.TextType(Limits.NameLength);
    private static readonly string Id = StagingTable.TextType(800);

    private static readonly Table[] Tables =
    [
        new("Entities", ("Job", Name), ("Source", Name), ("RecordId", Id), ("EntityId", "bigint")),
        new(
            "Links", ("Job", Name), ("LeftSource", Name), ("LeftId", Id), ("RightSource", Name), ("RightId", Id),
            ("Score", "float"), ("EntityId", "bigint")),
        new(
            "GoldenValues", ("Job", Name), ("EntityId", "bigint"), ("Property", Id), ("Value", StagingTable.TextType(null)),
            ("Source", Name), ("RecordId", Id)),
    ];

    /// <summary>Finds out before the long work whether the results could be stored, by trying it and rolling back.</summary>
    public void CheckWritable()
    {
        server.Execute("BEGIN TRANSACTION;");
        try
        {
            foreach (Table table in Tables)
            {
                Ensure(table);
                server.Execute($"DELETE FROM {Qualified(table)} WHERE 1 = 0;");
            }
        }
        finally
        {
            server.TidyUp("IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION;");
        }
    }

    /// <summary>Uploads first and then swaps in one short transaction, so that readers see the old results or the new.</summary>
    public void Replace(Job job)
    {
        foreach (Table table in Tables)
        {
            server.Execute($"CREATE TABLE {table.Upload} ({table.Definitions});");
            string query = $"SELECT {table.ColumnList} FROM er.{table.Name} WHERE Job = @Job;";
            job.Database.CopyRows(query, [("@Job", job.Name)], server, table.Upload, cancellation);
        }

        server.Atomically(() => Array.ForEach(Tables, table => Swap(table, job.Name)));
    }

    private void Swap(Table table, string job)
    {
        Ensure(table);
        server.Run($"DELETE FROM {Qualified(table)} WHERE Job = @Job;", [("@Job", job)], null, cancellation);
        server.Run(
            $"INSERT INTO {Qualified(table)} ({table.ColumnList}) SELECT {table.ColumnList} FROM {table.Upload};", [], null, cancellation);
    }

    private void Ensure(Table table)
    {
        const string Query = "SELECT name FROM sys.columns WHERE object_id = OBJECT_ID(@Table) ORDER BY column_id;";
        string[] existing = [.. server.Query(Query, ("@Table", Qualified(table))).Rows.Select(row => (string)row[0]!)];
        if (existing.Length == 0)
        {
            server.EnsureSchema(schema);
            server.Execute($"CREATE TABLE {Qualified(table)} ({table.Definitions});");
            server.Execute($"CREATE CLUSTERED INDEX IX_{table.Name}_Entity ON {Qualified(table)} (Job, EntityId);");
        }
        else if (!existing.SequenceEqual(table.Columns.Select(column => column.Name), StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"{schema}.{table.Name} exists on the server and is not a table of results. Choose another --into.");
        }
    }

    private string Qualified(Table table) => SqlName.Quote(schema, table.Name);

    private sealed record Table(string Name, params (string Name, string Type)[] Columns)
    {
        public string Upload => $"#Uploaded{Name}";

        public string ColumnList => string.Join(", ", Columns.Select(column => column.Name));

        public string Definitions => string.Join(", ", Columns.Select(column => $"{column.Name} {column.Type} NULL"));
    }
}
