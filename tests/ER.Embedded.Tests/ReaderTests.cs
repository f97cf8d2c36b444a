namespace ER.Embedded.Tests;

/// <summary>While a reader is open, no session changes the database.</summary>
public sealed class ReaderTests : EngineTest
{
    public ReaderTests() => Run("CREATE TABLE t (n int NOT NULL); INSERT t VALUES (1), (2)");

    [Theory]
    [InlineData("INSERT t VALUES (3)")]
    [InlineData("UPDATE t SET n = 0")]
    [InlineData("DELETE t")]
    [InlineData("TRUNCATE TABLE t")]
    [InlineData("DROP TABLE t")]
    [InlineData("SELECT n INTO u FROM t")]
    [InlineData("CREATE VIEW v AS SELECT n FROM t")]
    public void A_change_is_refused_until_the_reader_is_disposed(string change)
    {
        using (EmbeddedDatabase reader = Database.OpenReader())
        {
            Fails(3906, change);
            Assert.Equal(3906, Assert.Throws<DatabaseException>(() => reader.Execute(change)).Number);
            Assert.Equal("1;2", Show(reader.Query("SELECT n FROM t ORDER BY n").Rows));
        }

        Run(change);
    }

    [Fact]
    public void Both_sessions_use_temporary_tables_and_functions_at_once()
    {
        using EmbeddedDatabase reader = Database.OpenReader();

        Parallel.ForEach([Database, reader], session =>
        {
            for (int round = 0; round < 20; round++)
            {
                Assert.Equal($"{3 * round},2", Show(session.Query(
                    "SELECT n * @Round AS n, LEN(REPLICATE(N'x', n)) AS size INTO #mine FROM t; SELECT SUM(n), MAX(size) FROM #mine",
                    ("@Round", round)).Rows));
            }
        });
    }

    [Fact]
    public void A_transaction_that_could_still_commit_keeps_readers_out()
    {
        Run("BEGIN TRANSACTION; INSERT t VALUES (3)");

        Assert.Throws<InvalidOperationException>(Database.OpenReader);
    }
}
