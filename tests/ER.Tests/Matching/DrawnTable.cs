namespace ER.Tests.Matching;

/// <summary>A generated table whose columns can be changed before it is loaded. The truth is in the ids, as <see cref="Firms"/> makes them.</summary>
internal sealed record DrawnTable(string[] Columns, IReadOnlyList<object?[]> Rows)
{
    public DrawnTable(string columns, IEnumerable<object?[]> rows)
        : this(columns.Split(','), [.. rows])
    {
    }

    public DrawnTable WithFirst(string columns, Func<string[]> draw) =>
        new([.. columns.Split(','), .. Columns], [.. Rows.Select(row => (object?[])[row[0], .. draw(), .. row[1..]])]);

    public DrawnTable WithLast(string columns, Func<string[]> draw) =>
        new([.. Columns, .. columns.Split(',')], [.. Rows.Select(row => (object?[])[.. row, .. draw()])]);

    public DrawnTable Reversed() => new([.. Enumerable.Reverse(Columns)], [.. Rows.Select(row => (object?[])[row[0], .. row.Skip(1).Reverse()])]);

    public DrawnTable Cryptic() => this with { Columns = [.. Columns.Select((_, place) => $"F{place}")] };

    /// <summary>Resolves the tables as the job "job", in a database that the caller disposes.</summary>
    public static TestDatabase Resolve(params DrawnTable[] tables)
    {
        var database = TestDatabase.Create();
        database.Execute("EXEC er.CreateJob N'job';");
        foreach ((int place, DrawnTable table) in tables.Index())
        {
            Firms.Load(database, $"dbo.T{place}", string.Join(',', table.Columns), table.Rows);
            database.Execute($"EXEC er.LoadTable N't{place}', N'dbo.T{place}'; EXEC er.AddSource N'job', N't{place}';");
        }

        database.Execute("EXEC er.Resolve N'job';");
        return database;
    }
}
