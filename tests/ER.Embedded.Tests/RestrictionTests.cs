namespace ER.Embedded.Tests;

/// <summary>Statements that DuckDB would run and SQL Server refuses, each beside its correction.</summary>
public sealed class RestrictionTests : EngineTest
{
    public RestrictionTests() => Run(
        $"CREATE TABLE t (n int, name nvarchar(20) {Bin2}, wide nvarchar(451) {Bin2}, note nvarchar(max) {Bin2}, day date)",
        "CREATE VIEW plain AS SELECT N'a' AS name",
        $"CREATE VIEW collated AS SELECT N'a' {Bin2} AS name");

    [Theory]
    [InlineData(451, "SELECT name FROM {0} UNION ALL SELECT name FROM t", "plain", "collated")]
    [InlineData(451, "CREATE VIEW v AS SELECT name FROM (SELECT name FROM {0} UNION ALL SELECT name FROM t) AS u", "plain", "collated")]
    [InlineData(451, "SELECT IIF(n = 1, t.name, v.name) FROM t CROSS JOIN {0} AS v", "plain", "collated")]
    [InlineData(468, "SELECT 1 FROM t JOIN {0} AS v ON v.name = t.name", "plain", "collated")]
    [InlineData(468, "SELECT 1 FROM t WHERE name = (SELECT name FROM {0} WHERE 1 = 0)", "plain", "collated")]
    [InlineData(8728, "SELECT FIRST_VALUE(n) OVER (ORDER BY note {0}) FROM t", "", "ROWS UNBOUNDED PRECEDING")]
    [InlineData(8728, "SELECT {0} OVER (ORDER BY note) FROM t", "SUM(n)", "RANK()")]
    [InlineData(8729, "SELECT SUM(n) OVER (ORDER BY {0}) FROM t", "wide", "name")]
    [InlineData(5308, "SELECT ROW_NUMBER() OVER (ORDER BY {0}) FROM t", "1", "(SELECT 1)")]
    [InlineData(4109, "SELECT SUM({0}) OVER () FROM t GROUP BY n", "COUNT(*) OVER ()", "COUNT(*)")]
    [InlineData(130, "SELECT SUM({0}) FROM t", "(SELECT 1)", "1")]
    [InlineData(130, "SELECT MAX(IIF({0}, 1, 0)) FROM t", "n IN (SELECT n FROM t)", "n IN (1, 2)")]
    [InlineData(130, "SELECT MAX({0}) FROM t", "COUNT(*)", "DATEPART(year, day)")]
    [InlineData(8124, "SELECT (SELECT {0} FROM t AS b) FROM t AS a", "SUM(b.n * a.n)", "SUM(b.n) * a.n")]
    [InlineData(8124, "SELECT s FROM t AS a CROSS APPLY (SELECT {0} AS s FROM t AS b) AS x", "MAX(IIF(b.n > a.n, 1, 0))", "MAX(n)")]
    [InlineData(144, "SELECT COUNT(*) FROM t GROUP BY n + {0}", "(SELECT 1)", "1")]
    [InlineData(1008, "DECLARE @n int = 1; SELECT n FROM t ORDER BY {0}", "@n", "n + @n")]
    public void A_statement_is_refused_until_it_is_corrected(int number, string batch, string breach, string correction)
    {
        Fails(number, batch.Replace("{0}", breach, StringComparison.Ordinal));
        Run(batch.Replace("{0}", correction, StringComparison.Ordinal));
    }

    [Fact]
    public void Cases_nest_ten_deep()
    {
        static string Nested(int depth) => depth == 0 ? "n" : $"IIF(n = {depth}, 0, {Nested(depth - 1)})";

        Run($"SELECT {Nested(10)} FROM t");
        Fails(125, $"SELECT {Nested(11)} FROM t");
    }

    [Fact]
    public void Mistakes_are_found_in_branches_that_never_run_and_in_steps_on_a_callers_table()
    {
        Run(
            "INSERT t (n) VALUES (1)",
            "CREATE PROCEDURE a_step AS\nUPDATE #work SET missing = 1;",
            """
            CREATE PROCEDURE whole @n int AS
            CREATE TABLE #work (n int);
            DELETE t;
            IF 1 = 0 EXEC a_step;
            ELSE IF 1 = 0 EXEC a_step @n;
            SELECT 1 FROM t JOIN (VALUES (N'a')) AS v (name) ON v.name = t.name;
            SELECT TOP (@n) n INTO #copy FROM #work;
            WHILE 1 = 0 SELECT n, COUNT(*) FROM #copy;
            """);

        Assert.Equal(
            ["dbo.a_step 2 207", "dbo.whole 5 8144", "dbo.whole 6 468", "dbo.whole 8 8120"],
            Database.FindMistakes().Select(error => $"{error.Procedure} {error.Line} {error.Number}").Order());
        Assert.Equal("1", Rows("SELECT COUNT(*) FROM t"));
    }
}
