namespace ER.Embedded.Tests;

public sealed class MemoryTests : EngineTest
{
    [Theory]
    [InlineData("k")]
    [InlineData("NULLIF(k, 30000)")]
    [InlineData("CAST(k AS nvarchar(9))")]
    public void Strings_are_joined_for_more_groups_than_fit_in_memory(string key)
    {
        const int Groups = 40_000;
        const int Width = 250;
        using EmbeddedDatabase small = EmbeddedDatabase.Open(Options with { MemoryLimit = "100MB" });
        small.Execute($"CREATE TABLE t (k int NOT NULL, n int NOT NULL, text nvarchar({Width}) {Bin2})");
        string text = new('x', Width);
        small.BulkInsert("t", Enumerable.Range(0, 6 * Groups).Select(n => new object?[] { n % Groups, n, text }), Token);

        string totals = Show(small.Query($"""
            SELECT COUNT(*), MIN(LEN(g.joined)), MAX(LEN(g.joined)), SUM(g.least - g.first)
            FROM (SELECT MIN(k) AS first, MIN(n) AS least, STRING_AGG(text, N' c1_ ') AS joined FROM t WHERE k > 0 GROUP BY {key} HAVING COUNT(*) = 6) AS g
            """).Rows);

        Assert.Equal($"{Groups - 1},{(6 * Width) + 25},{(6 * Width) + 25},0", totals);
    }
}
