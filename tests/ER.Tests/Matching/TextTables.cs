namespace ER.Tests.Matching;

internal static class TextTables
{
    /// <summary>Creates a table whose id counts from 0, with text columns c1, c2 and so on.</summary>
    public static void LoadTable(this IDatabase database, string table, IEnumerable<string[]> rows)
    {
        List<object?[]> numbered = [.. rows.Select((row, index) => (object?[])[index, .. row])];
        IEnumerable<string> columns = Enumerable.Range(1, numbered[0].Length - 1).Select(number => $"c{number} nvarchar(200)");
        database.Execute($"CREATE TABLE {table} (id int NOT NULL PRIMARY KEY, {string.Join(", ", columns)});");
        database.BulkInsert(table, numbered, TestContext.Current.CancellationToken);
    }
}
