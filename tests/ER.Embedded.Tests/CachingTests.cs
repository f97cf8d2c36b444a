namespace ER.Embedded.Tests;

/// <summary>Translations, plans, answers and the storage of #tables are reused, and no result may show it.</summary>
public sealed class CachingTests : EngineTest
{
    private const string Count = "DECLARE @n int = (SELECT COUNT(*) FROM t WHERE n > 5); SELECT @n";

    private static int calls;

    public static int NextCall() => Interlocked.Increment(ref calls);

    [Fact]
    public void A_statement_that_keeps_coming_sees_values_beyond_those_it_was_planned_on()
    {
        Run("CREATE TABLE t (n int NOT NULL); CREATE TABLE wanted (n int NOT NULL); INSERT wanted VALUES (0)");
        var random = new Random(1);
        List<int> rows = [];
        for (int round = 0; round < 30; round++)
        {
            rows.Add(random.Next(-round * 1000, round * 1000));
            int wanted = rows[random.Next(rows.Count)];
            Run($"INSERT t VALUES ({rows[^1]}); UPDATE wanted SET n = {wanted}");

            Assert.Equal($"{rows.Count},{rows.Max()}", Rows("SELECT COUNT(*), MAX(n) FROM t"));
            Assert.Equal($"{rows.Count(n => n > 9000)}", Rows("SELECT COUNT(*) FROM t WHERE n > 9000"));
            Assert.Equal($"{wanted}", Rows("SELECT t.n FROM t JOIN wanted AS w ON w.n = t.n GROUP BY t.n"));
            Assert.Equal(string.Join(';', rows.Order().Take(2)), Rows("SELECT TOP (2) n FROM t ORDER BY n"));
        }
    }

    [Theory]
    [InlineData("INSERT t VALUES (8)", "2")]
    [InlineData("UPDATE t SET n = 9", "2")]
    [InlineData("DELETE t WHERE n = 7", "0")]
    [InlineData("TRUNCATE TABLE t", "0")]
    [InlineData("DROP TABLE t; SELECT 1 AS n INTO t", "0")]
    [InlineData("BEGIN TRAN; DELETE t; DECLARE @n int = (SELECT COUNT(*) FROM t WHERE n > 5); ROLLBACK", "1")]
    public void An_answer_ends_with_a_change_to_its_table(string change, string expected)
    {
        Run("CREATE TABLE t (n int); INSERT t VALUES (1), (7)", Count, change);

        Assert.Equal(expected, Rows(Count));
    }

    [Fact]
    public void An_answer_from_an_old_snapshot_ends_with_its_transaction()
    {
        Run("CREATE TABLE t (n int); INSERT t VALUES (7)", Count, Count, Count, "BEGIN TRAN", "SELECT * FROM t");
        using (EmbeddedDatabase other = Database.OpenSession())
        {
            other.Execute("INSERT t VALUES (8); CREATE TABLE u (n int)");
        }

        Run(Count, "COMMIT");

        Assert.Equal("2", Rows(Count));
    }

    [Fact]
    public void A_function_that_is_not_declared_deterministic_is_called_every_time()
    {
        Run("CREATE FUNCTION dbo.NextCall () RETURNS int AS EXTERNAL NAME Tests.[ER.Embedded.Tests.CachingTests].NextCall");

        foreach (string batch in new[] { "DECLARE @n int = dbo.NextCall(); SELECT @n", "DECLARE @id uniqueidentifier = NEWID(); SELECT @id" })
        {
            Assert.Equal(6, Enumerable.Range(0, 6).Select(_ => Rows(batch)).Distinct().Count());
        }
    }

    [Fact]
    public void Each_call_starts_with_empty_tables_whatever_became_of_the_last()
    {
        Run("""
            CREATE PROCEDURE p @n int, @depth int = 0 AS
            CREATE TABLE #t (id int IDENTITY, n int PRIMARY KEY);
            DECLARE @t TABLE (n int);
            INSERT #t (n) SELECT a.n * 100 + b.n + @n FROM numbers AS a CROSS JOIN numbers AS b;
            INSERT @t VALUES (@n);
            IF @depth = 0 AND @n % 4 = 0 EXEC p 1000, 1;
            IF @n % 5 = 0 AND @depth = 0 THROW 50001, 'failed', 1;
            DECLARE @least int = (SELECT MIN(n) FROM #t);
            IF @depth = 0 SELECT COUNT(*), MAX(id), @least, (SELECT SUM(n) FROM @t) FROM #t;
            """,
            "CREATE TABLE numbers (n int)",
            $"INSERT numbers VALUES {string.Join(',', Enumerable.Range(0, 30).Select(n => $"({n})"))}");

        for (int n = 1; n < 25; n++)
        {
            if (n % 5 == 0)
            {
                Fails(50001, $"EXEC p {n}");
                continue;
            }

            Assert.Equal($"900,900,{n},{n}", Rows(n % 7 == 0 ? $"BEGIN TRAN; EXEC p {n}; ROLLBACK" : $"EXEC p {n}"));
        }
    }

    [Fact]
    public void A_statement_that_keeps_coming_sees_its_variables_the_session_and_new_definitions()
    {
        Run("CREATE TABLE t (n int)", "CREATE VIEW v AS SELECT 0 AS n",
            "CREATE PROCEDURE p @n int AS UPDATE t SET n = n; SELECT @@ROWCOUNT; DECLARE @m int = (SELECT n FROM v); INSERT t SELECT @n + @m");
        int sum = 0;
        for (int call = 0; call < 12; call++)
        {
            if (call == 8)
            {
                Run("ALTER VIEW v AS SELECT 100 AS n");
            }

            sum += (call % 2) + (call < 8 ? 0 : 100);

            Assert.Equal($"{call}", Rows($"EXEC p {call % 2}"));
            Assert.Equal($"{sum},{call + 1}", Rows("SELECT SUM(n), (SELECT COUNT(*) FROM (SELECT TOP ((SELECT COUNT(*) FROM t)) n FROM t) AS x) FROM t"));
        }
    }

    [Fact]
    public void A_step_reads_each_callers_table_by_its_own_collation()
    {
        Run("CREATE PROCEDURE step AS SELECT COUNT(*) FROM #t WHERE s = N'A'",
            "CREATE PROCEDURE lax AS CREATE TABLE #t (s nvarchar(1)); INSERT #t VALUES (N'a'); EXEC step",
            $"CREATE PROCEDURE exact AS CREATE TABLE #t (s nvarchar(1) {Bin2}); INSERT #t VALUES (N'a'); EXEC step");

        for (int call = 0; call < 4; call++)
        {
            Assert.Equal(("1", "0"), (Rows("EXEC lax"), Rows("EXEC exact")));
        }
    }

    [Fact]
    public void A_key_that_folds_to_a_number_is_not_a_position() =>
        Assert.Equal("2", Rows("SELECT COUNT(*) FROM (VALUES (1), (2)) AS t (n) GROUP BY CASE WHEN 1 = 1 THEN 5 ELSE n END"));
}
