namespace ER.Embedded.Tests;

public sealed class TransactionTests : EngineTest
{
    public TransactionTests() => Run("CREATE TABLE t (a int PRIMARY KEY)");

    [Fact]
    public void Only_the_outermost_commit_commits_and_a_rollback_undoes_every_level() => Assert.Equal(
        "1,0,0",
        Rows("""
            BEGIN TRAN; BEGIN TRAN; INSERT t VALUES (1); COMMIT;
            DECLARE @n int = @@TRANCOUNT;
            BEGIN TRAN; ROLLBACK;
            SELECT @n, @@TRANCOUNT, COUNT(*) FROM t
            """));

    [Fact]
    public void A_rollback_undoes_definitions_and_temporary_tables()
    {
        Run(
            "CREATE TABLE #old (a int); BEGIN TRAN; DROP TABLE #old; DROP TABLE t; CREATE TABLE #new (a int)",
            "CREATE VIEW v AS SELECT 1 AS a",
            "ROLLBACK");

        Assert.Equal("0,NULL,NULL", Rows("SELECT COUNT(*), OBJECT_ID(N'tempdb..#new'), OBJECT_ID(N'v') FROM #old, t"));
    }

    [Theory]
    [InlineData("THROW 50000, N'x', 1")]
    [InlineData("INSERT t SELECT a / 0 FROM @kept")]
    public void A_rollback_spares_table_variables(string failure) => Assert.Equal("1;2", Rows($"""
        DECLARE @kept TABLE (a int);
        BEGIN TRY BEGIN TRAN; INSERT @kept VALUES (1); {failure} END TRY
        BEGIN CATCH INSERT @kept VALUES (2); ROLLBACK END CATCH;
        SELECT a FROM @kept ORDER BY a
        """));

    [Theory]
    [InlineData("SET XACT_ABORT ON", "THROW 50000, N'x', 1")]
    [InlineData("", "INSERT t VALUES (1)")]
    [InlineData("", "SELECT a / 0 FROM t")]
    public void A_doomed_transaction_can_be_read_but_not_written_or_committed(string setting, string failure)
    {
        string doom = $"{setting}; BEGIN TRAN; INSERT t VALUES (1); BEGIN TRY {failure} END TRY BEGIN CATCH END CATCH;";
        string? state = null;
        Database.Message += message => state = message;

        Fails(3930, doom + "PRINT XACT_STATE() + (SELECT COUNT(*) FROM t WHERE a < 0); INSERT t VALUES (2)");
        Fails(3930, doom + "COMMIT");
        Fails(3998, doom);

        Assert.Equal(("-1", "0,0"), (state, Rows("SELECT @@TRANCOUNT, COUNT(*) FROM t")));
    }

    [Fact]
    public void Without_xact_abort_a_thrown_error_leaves_the_transaction_open()
    {
        Fails(50000, "BEGIN TRAN; INSERT t VALUES (1); THROW 50000, N'x', 1");

        Assert.Equal("1,1", Rows("SELECT XACT_STATE(), COUNT(*) FROM t; COMMIT"));
    }

    [Fact]
    public void A_procedure_must_leave_the_transaction_count_as_it_found_it()
    {
        Run("CREATE PROCEDURE p AS BEGIN TRAN");

        Fails(266, "EXEC p");
    }

    [Fact]
    public void Another_session_sees_nothing_before_the_commit_and_is_not_blocked()
    {
        using EmbeddedDatabase reader = Database.OpenSession();
        const string Look = "SELECT COUNT(*), SIGN(OBJECT_ID(N'u')), OBJECT_ID(N'tempdb..#mine') FROM t";

        Run("CREATE TABLE #mine (a int); BEGIN TRAN; INSERT t VALUES (1); CREATE TABLE u (a int)");
        Assert.Equal("0,NULL,NULL", Show(reader.Query(Look).Rows));
        Run("COMMIT");
        Assert.Equal("1,1,NULL", Show(reader.Query(Look).Rows));
    }

    [Fact]
    public void An_application_lock_excludes_other_sessions_until_its_owner_ends()
    {
        using EmbeddedDatabase other = Database.OpenSession();
        static int Take(EmbeddedDatabase session, string mode, string owner) =>
            session.Scalar<int>($"DECLARE @r int; EXEC @r = sp_getapplock N'x', '{mode}', '{owner}', 0; SELECT @r");

        Assert.Equal(-999, Take(Database, "Shared", "Transaction"));
        Run("BEGIN TRAN");
        Assert.Equal(
            [0, 0, -1],
            [Take(Database, "Shared", "Transaction"), Take(other, "Shared", "Session"), Take(other, "Exclusive", "Session")]);
        Run("COMMIT");
        Assert.Equal([0, -1], [Take(other, "Exclusive", "Session"), Take(Database, "Shared", "Session")]);
        other.Dispose();
        Assert.Equal(0, Take(Database, "Exclusive", "Session"));
        Assert.Equal("Exclusive", Rows("SELECT APPLOCK_MODE('public', N'x', 'Session'); EXEC sp_releaseapplock N'x', 'Session'"));
        Fails(1223, "EXEC sp_releaseapplock N'x', 'Session'");
    }

    [Theory]
    [InlineData("WHILE 1 = 1 SET NOCOUNT ON")]
    [InlineData("WITH r AS (SELECT 1 AS n UNION ALL SELECT n FROM r) SELECT COUNT_BIG(*) FROM r OPTION (MAXRECURSION 0)")]
    public void Cancelling_skips_catch_blocks_rolls_back_and_leaves_the_session_usable(string endless)
    {
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(Token);
        Database.Message += _ => cancellation.CancelAfter(50);
        Run($"""
            CREATE PROCEDURE p AS
            SET XACT_ABORT ON; CREATE TABLE #w (a int); BEGIN TRAN; INSERT t VALUES (1); PRINT N'started';
            BEGIN TRY {endless} END TRY BEGIN CATCH ROLLBACK; INSERT t VALUES (2) END CATCH
            """);

        Assert.ThrowsAny<OperationCanceledException>(() => Database.Run("EXEC p", [], null, cancellation.Token));

        Assert.Equal("0,0", Rows("SELECT @@TRANCOUNT, COUNT(*) FROM t"));
    }
}
