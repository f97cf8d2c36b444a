using ER.Deployment;

namespace ER.Tests.Deployment;

public sealed class ServerSessionTests
{
    [Fact]
    public void A_message_arrives_while_the_batch_runs_and_cancelling_stops_it_on_the_server()
    {
        // Babelfish holds messages back and takes no notice of a cancel until its batch has ended.
        TestServer.SkipUnlessSqlServer();
        using var scratch = ScratchDatabase.Create();
        using SqlServerDatabase server = scratch.Open();
        using var cancellation = new CancellationTokenSource();
        server.Message += _ => cancellation.CancelAfter(TimeSpan.Zero);
        server.Execute("CREATE TABLE #Reached (Id int NULL);");
        const string Batch = "RAISERROR(N'started', 0, 1) WITH NOWAIT; WAITFOR DELAY '00:01:00'; INSERT #Reached (Id) VALUES (1);";

        Assert.Throws<OperationCanceledException>(() => server.Run(Batch, [], null, cancellation.Token));

        Assert.Equal(0, server.Scalar<int>("SELECT COUNT(*) FROM #Reached;"));
    }

    [Fact]
    public void Messages_are_passed_on_in_order()
    {
        using var scratch = ScratchDatabase.Create();
        using SqlServerDatabase server = scratch.Open();
        List<string> heard = [];
        server.Message += heard.Add;

        server.Execute("PRINT N'one'; RAISERROR(N'two', 10, 1) WITH NOWAIT;");

        Assert.Equal(["one", "two"], heard);
    }

    [Fact]
    public void An_error_after_a_result_set_is_raised_with_its_number()
    {
        using var scratch = ScratchDatabase.Create();
        using SqlServerDatabase server = scratch.Open();

        var error = Assert.Throws<DatabaseException>(() => server.Query("SELECT 1; THROW 51234, N'late', 1;"));

        Assert.Equal((51234, "late"), (error.Number, error.Message));
    }

    [Theory]
    [InlineData("#Loaded")]
    [InlineData("dbo.Loaded")]
    public void Bulk_rows_arrive_intact_and_belong_to_the_open_transaction(string table)
    {
        using var scratch = ScratchDatabase.Create();
        using SqlServerDatabase server = scratch.Open();
        object?[][] rows = [[1L, "Zoë's 東京", 0.5], [2L, null, null], [3L, new string('x', 9000), -1e300]];
        server.Execute($"CREATE TABLE {table} (Id bigint NOT NULL, Name nvarchar(max) NULL, Score float NULL);");
        server.Execute("BEGIN TRANSACTION;");

        server.BulkInsert(table, rows, TestContext.Current.CancellationToken);
        server.BulkInsert(table, [], TestContext.Current.CancellationToken);

        Assert.Equal(rows, server.Query($"SELECT Id, Name, Score FROM {table} ORDER BY Id;").Rows);
        server.Execute("ROLLBACK;");
        Assert.Equal(0, server.Scalar<int>($"SELECT COUNT(*) FROM {table};"));
    }

    [Fact]
    public void A_bulk_value_that_is_too_long_is_an_error_not_a_cut()
    {
        using var scratch = ScratchDatabase.Create();
        using SqlServerDatabase server = scratch.Open();
        server.Execute("CREATE TABLE #Loaded (Name nvarchar(2) NULL);");

        Assert.Throws<DatabaseException>(() => server.BulkInsert("#Loaded", [["abc"]], TestContext.Current.CancellationToken));
    }
}
