namespace ER.Embedded.Tests;

public sealed class ProcedureTests : EngineTest
{
    [Theory]
    [InlineData("DECLARE @s nvarchar(3) = N'abcdef', @c nvarchar = N'xy'; SELECT @s, @c", "abc,x")]
    [InlineData("DECLARE @a int = 5; SELECT @a = 1 WHERE 1 = 0; SELECT @a, @@ROWCOUNT", "5,0")]
    [InlineData("DECLARE @a int = 5; SET @a = (SELECT 1 WHERE 1 = 0); SELECT @a", "NULL")]
    [InlineData(
        "DECLARE @a int, @b int; SELECT @a = v, @b = -v FROM (VALUES (2), (3), (1)) AS x (v) ORDER BY v; SELECT @a, @b", "3,-3")]
    [InlineData("IF 1 = 0 BEGIN DECLARE @a int = 1 END; SELECT @a", "NULL")]
    [InlineData(
        "DECLARE @i int = 0; WHILE @i < 3 BEGIN DECLARE @n int; SET @n = COALESCE(@n, 0) + 1; SET @i += 1 END; SELECT @n", "3")]
    [InlineData(
        "DECLARE @i int = 0, @s int = 0; WHILE 1 = 1 BEGIN SET @i += 1; IF @i = 2 CONTINUE; IF @i > 3 BREAK; SET @s += "
        + "@i END; SELECT @s", "4")]
    [InlineData("IF NULL = NULL SELECT 1 ELSE SELECT 2", "2")]
    [InlineData(
        "DECLARE @n int; EXEC sp_executesql N'SET @o = @i * 2', N'@i int, @o int OUTPUT', 4, @o = @n OUTPUT; SELECT @n", "8")]
    [InlineData("DECLARE @s nvarchar(9) = N'1 + 1'; EXEC (N'SELECT ' + @s)", "2")]
    public void Variables_and_control_flow_follow_SQL_Server(string batch, string expected) => Assert.Equal(expected, Rows(batch));

    [Fact]
    public void Arguments_go_by_position_or_name_and_are_cut_silently()
    {
        Run("CREATE PROCEDURE p @a nvarchar(2), @b int = 10, @c nvarchar(9) = NULL OUTPUT AS SET @c = CONCAT(@a, @b); RETURN 3;");

        Assert.Equal("xy10,3", Rows(
            "DECLARE @c nvarchar(9), @r int, @p sysname = N'[dbo].p'; EXEC @r = @p N'xyz', @c = @c OUTPUT; SELECT @c, @r"));
        Assert.Equal("NULL", Rows("DECLARE @c nvarchar(9); EXEC p N'x', DEFAULT, @c; SELECT @c"));
        Fails(201, "EXEC p");
        Fails(8145, "EXEC p N'x', @z = 1");
        Fails(8144, "EXEC p 1, 2, 3, 4");
        Fails(8114, "EXEC p N'x', N'y'");
        Fails(2812, "EXEC missing");
    }

    [Fact]
    public void A_variant_parameter_keeps_the_type_of_its_argument()
    {
        Run("CREATE PROCEDURE same @a sql_variant, @b sql_variant AS SELECT IIF(@a = @b, 1, 0), CAST(@a AS nvarchar(9))");

        Assert.Equal("1,1", Rows("EXEC same 1, 1.0"));
        Assert.Equal("0,1", Rows("EXEC same 1, 1e0"));
        Assert.Equal("0,1", Rows("EXEC same N'1', 1"));
        Fails(206, "DECLARE @m nvarchar(max) = N'a'; EXEC same @m, @m");
    }

    [Fact]
    public void A_temporary_table_is_seen_by_callees_and_ends_with_its_procedure()
    {
        Run("CREATE PROCEDURE callee AS INSERT #t VALUES (1)",
            "CREATE PROCEDURE caller AS CREATE TABLE #t (a int); EXEC callee; SELECT a FROM #t");

        Assert.Equal("1", Rows("EXEC caller"));
        Fails(208, "EXEC caller; SELECT a FROM #t");
        Fails(2714, "CREATE TABLE #u (a int); DROP TABLE #u; CREATE TABLE #u (a int)");
    }

    [Fact]
    public void A_temporary_table_outlives_a_plain_batch_but_not_one_with_parameters()
    {
        Run("CREATE TABLE #kept (a int)");
        Database.Execute("SELECT @a AS a INTO #lost", ("@a", 1));

        Assert.Equal("a,NULL", Rows(
            "SELECT name, OBJECT_ID(N'tempdb..#lost') FROM tempdb.sys.columns WHERE object_id = OBJECT_ID(N'tempdb..#kept')"));
    }

    [Fact]
    public void An_error_names_the_procedure_and_line_even_through_dynamic_SQL_and_a_rethrow()
    {
        Run(
            "-- A comment counts as a line.\nCREATE PROCEDURE dbo.deep AS\nPRINT 1;\nEXEC (N'SELECT 1 / 0');",
            "CREATE PROCEDURE dbo.shallow AS BEGIN TRY EXEC dbo.deep END TRY BEGIN CATCH THROW END CATCH");

        DatabaseException error = Fails(8134, "EXEC dbo.shallow");

        Assert.Equal(("dbo.deep", 4), (error.Procedure, error.Line));
    }

    [Fact]
    public void A_catch_block_and_its_callees_see_the_error()
    {
        Run("CREATE PROCEDURE report AS SELECT ERROR_NUMBER(), ERROR_MESSAGE(), ERROR_SEVERITY(), ERROR_STATE(), ERROR_LINE()");

        Assert.Equal("50001,5%,16,2,2", Rows("BEGIN TRY\nTHROW 50001, N'5%%', 2 END TRY BEGIN CATCH EXEC report END CATCH"));
        Assert.Equal(
            "50000,x 7,11,3,1", Rows("BEGIN TRY RAISERROR(N'%s %d', 11, 3, N'x', 7) END TRY BEGIN CATCH EXEC report END CATCH"));
        Assert.Equal("NULL,NULL,NULL,NULL,NULL", Rows("EXEC report"));
    }

    [Fact]
    public void A_missing_table_is_caught_only_from_an_outer_scope()
    {
        Fails(208, "BEGIN TRY SELECT * FROM missing END TRY BEGIN CATCH END CATCH");
        Assert.Equal("208", Rows("BEGIN TRY EXEC (N'SELECT * FROM missing') END TRY BEGIN CATCH SELECT ERROR_NUMBER() END CATCH"));
    }

    [Fact]
    public void Messages_arrive_in_order_and_raiserror_does_not_stop_the_batch()
    {
        var messages = new List<string>();
        Database.Message += messages.Add;

        Fails(50000, "PRINT 1; RAISERROR(N'%s', 0, 1, N'5%') WITH NOWAIT; RAISERROR(N'bad', 16, 1); PRINT N'after'");

        Assert.Equal(["1", "5%", "after"], messages);
    }

    [Fact]
    public void Insert_exec_captures_rows_and_cannot_nest()
    {
        Run("CREATE PROCEDURE two AS SELECT 1; SELECT 2",
            "CREATE PROCEDURE capturing AS DECLARE @t TABLE (a int); INSERT @t EXEC two; SELECT SUM(a) FROM @t");

        Assert.Equal("3", Rows("EXEC capturing"));
        Fails(8164, "DECLARE @t TABLE (a int); INSERT @t EXEC capturing");
    }

    [Fact]
    public void With_result_sets_renames_and_converts_and_counts()
    {
        ResultSet result = Database.Query("EXEC (N'SELECT 1') WITH RESULT SETS ((n nvarchar(5)))");

        Assert.Equal(("n", "1"), (result.Columns[0], result.Rows[0][0]));
        Fails(11537, "EXEC (N'SELECT 1, 2') WITH RESULT SETS ((n int))");
        Fails(11535, "EXEC (N'SELECT 1') WITH RESULT SETS NONE");
    }

    [Fact]
    public void Endless_recursion_stops_at_the_nesting_limit()
    {
        Run("CREATE PROCEDURE p AS EXEC p");

        Fails(217, "EXEC p");
    }

    [Fact]
    public void Deferred_parsing_reports_a_mistake_at_first_use()
    {
        const string Broken = "-- Broken.\nCREATE PROCEDURE dbo.[a b] AS\nSELECT FROM";
        using EmbeddedDatabase deferring = EmbeddedDatabase.Open(Options with { DefersParsing = true });
        deferring.Execute(Broken);

        DatabaseException error = Assert.Throws<DatabaseException>(() => deferring.Execute("EXEC [a b]"));

        Assert.Equal((102, "dbo.a b", 3), (error.Number, error.Procedure, error.Line));
        Assert.Equal(3, Fails(102, Broken).Line);
    }

    [Fact]
    public void The_catalogue_describes_tables_views_and_procedures()
    {
        Run(
            "CREATE SCHEMA s",
            "CREATE TABLE s.t (a int NOT NULL, b nvarchar(9) NOT NULL, PRIMARY KEY (b, a))",
            "CREATE VIEW s.v AS SELECT b + b AS c FROM s.t",
            "CREATE PROCEDURE s.p @x bigint OUTPUT AS SELECT OBJECT_SCHEMA_NAME(@@PROCID), OBJECT_NAME(@@PROCID)");

        Assert.Equal(
            "p,P ;t,U ;v,V ", Rows("SELECT name, type FROM sys.objects WHERE SCHEMA_NAME(schema_id) = N'S' ORDER BY name"));
        Assert.Equal("c,nvarchar,36", Rows(
            "SELECT name, TYPE_NAME(user_type_id), max_length FROM sys.columns WHERE object_id = OBJECT_ID(N's.v')"));
        Assert.Equal("2;1", Rows("""
            SELECT c.column_id FROM sys.indexes AS i JOIN sys.index_columns AS c ON c.object_id = i.object_id AND c.index_id = i.index_id
            WHERE i.is_primary_key = 1 ORDER BY c.key_ordinal
            """));
        Assert.Equal("@x,1", Rows("SELECT name, is_output FROM sys.parameters"));
        Assert.Equal("s,p", Rows("EXEC s.p 1"));
        Fails(3729, "DROP SCHEMA s");
    }

    [Fact]
    public void Each_statement_is_timed_with_its_place_and_rows()
    {
        var timings = new List<StatementTiming>();
        using EmbeddedDatabase timed = EmbeddedDatabase.Open(Options with { OnStatement = timings.Add });
        timed.Execute("CREATE PROCEDURE p AS\nSELECT v INTO #t FROM (VALUES (1), (2)) AS x (v)");

        timed.Execute("EXEC p");

        Assert.Equal([("dbo.p", 2, 2L)], timings.Select(timing => (timing.Procedure, timing.Line, timing.Rows)));
    }
}
