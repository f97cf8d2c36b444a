namespace ER.Tests.Matching;

/// <summary>Small tables written in a test: a heading and rows with bars between the cells. A row's id is its entity's letter and a digit.</summary>
internal static class WrittenTable
{
    public static void Write(this IDatabase database, string table, string text)
    {
        string[][] lines = [.. text.Split('\n').Select(line => line.Split('|', StringSplitOptions.TrimEntries))];
        database.Execute($"CREATE TABLE {table} (id nvarchar(9) NOT NULL PRIMARY KEY, {string.Join(", ", lines[0].Skip(1).Select(name => $"[{name}] nvarchar(200)"))});");
        database.BulkInsert(table, lines.Skip(1).Select(cells => cells.Select(cell => cell.Length == 0 ? null : (object?)cell).ToArray()), TestContext.Current.CancellationToken);
    }

    /// <summary>The ids of each entity of a job, joined and in order.</summary>
    public static string[] Groups(this IDatabase database, string job) => Sorted(
        database.Query("SELECT RecordId, EntityId FROM er.Entities WHERE Job = @Job;", ("@Job", job)).Rows.GroupBy(row => row[1], row => (string)row[0]!));

    public static void AssertResolvedAsWritten(this IDatabase database, string job)
    {
        string[] found = database.Groups(job);
        Assert.NotEmpty(found);
        Assert.Equal(Sorted(found.SelectMany(group => group.Split(' ')).GroupBy(id => id[0])), found);
    }

    /// <summary>What er.Explain says of each column of two records of one table.</summary>
    public static string Agreements(this IDatabase database, string job, string left, string right)
    {
        ResultSet explained = database.Query("EXEC er.Explain @Job, @Left, @Right;", ("@Job", job), ("@Left", left), ("@Right", right));
        int column = explained.Columns.ToList().IndexOf("Agreement");
        return string.Join("; ", explained.Rows.Select(row => row[column]));
    }

    private static string[] Sorted(IEnumerable<IEnumerable<string>> groups) =>
        [.. groups.Select(ids => string.Join(' ', ids.Order(StringComparer.Ordinal))).Order(StringComparer.Ordinal)];
}
