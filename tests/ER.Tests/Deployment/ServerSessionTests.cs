using ER.Deployment;

namespace ER.Tests.Deployment;

public sealed class ServerSessionTests
{
    /// <summary>Never ends by itself, so a test that returns shows that the message came early and the cancel reached the server.</summary>
    private const string SpeakAndSpin = "RAISERROR(N'started', 0, 1) WITH NOWAIT; DECLARE @Turn int = 0; WHILE 1 = 1 SET @Turn = 1 - @Turn;";

    [Fact]
    public void A_message_arrives_while_the_batch_runs_and_cancelling_stops_it_on_the_server()
    {
        using SqlServerDatabase server = TestServer.Open();
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        List<string> heardWhileRunning = [];
        server.Message += message =>
        {
            if (!cancellation.IsCancellationRequested)
            {
                heardWhileRunning.Add(message);
                cancellation.CancelAfter(TimeSpan.Zero);
            }
        };

        Assert.Throws<OperationCanceledException>(() => server.Run(SpeakAndSpin, [], null, cancellation.Token));

        Assert.Equal(["started"], heardWhileRunning);
        Assert.Equal(1, server.Scalar<int>("SELECT 1;"));
    }

    [Fact]
    public void An_error_after_a_result_set_is_raised_with_its_number()
    {
        using SqlServerDatabase server = TestServer.Open();

        var error = Assert.Throws<DatabaseException>(() => server.Query("SELECT 1; THROW 51234, N'late', 1;"));

        Assert.Equal((51234, "late"), (error.Number, error.Message));
    }

    [Fact]
    public void Bulk_rows_arrive_intact_and_belong_to_the_open_transaction()
    {
        using SqlServerDatabase server = TestServer.Open();
        object?[][] rows = [[1L, "Zoë's 東京", 0.5], [2L, null, null], [3L, new string('x', 9000), -1e300]];
        server.Execute("CREATE TABLE #Loaded (Id bigint NOT NULL, Name nvarchar(max) NULL, Score float NULL);");
        server.Execute("BEGIN TRANSACTION;");

        server.BulkInsert("#Loaded", rows, TestContext.Current.CancellationToken);
        server.BulkInsert("#Loaded", [], TestContext.Current.CancellationToken);

        Assert.Equal(rows, server.Query("SELECT Id, Name, Score FROM #Loaded ORDER BY Id;").Rows);
        server.Execute("ROLLBACK;");
        Assert.Equal(0, server.Scalar<int>("SELECT COUNT(*) FROM #Loaded;"));
    }

    [Fact]
    public void A_bulk_value_that_is_too_long_is_an_error_not_a_cut()
    {
        using SqlServerDatabase server = TestServer.Open();
        server.Execute("CREATE TABLE #Loaded (Name nvarchar(2) NULL);");

        Assert.Throws<DatabaseException>(() => server.BulkInsert("#Loaded", [["abc"]], TestContext.Current.CancellationToken));
    }
}
