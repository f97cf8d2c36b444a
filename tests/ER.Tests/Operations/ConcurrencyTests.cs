using ER.Deployment;
using ER.Embedded;

namespace ER.Tests.Operations;

/// <summary>Two sessions on one database. The first is held in mid-run by a lock that the second has.</summary>
public sealed class ConcurrencyTests : IDisposable
{
    private const string Gate = "@Resource = N'gate', @LockOwner = 'Session'";
    private const int JobIsRunning = 52001;

    private readonly IDatabase runner;
    private readonly IDatabase other;

    public ConcurrencyTests()
    {
        if (TestServer.IsConfigured)
        {
            var database = TestDatabase.Create();
            (runner, other) = (database, SqlServerDatabase.Open(database.ConnectionString));
        }
        else
        {
            EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions(), Checkout.Product);
            (runner, other) = (database, database.OpenSession());
        }

        runner.CreateCustomers(Warehouse.Customers.Take(60));
        runner.Execute(Warehouse.Resolve);
        runner.AddCustomers([Warehouse.Newcomer("new")]);
        BabelfishGaps.FlushProgress(runner);

        // A run of this job stops at the gate when it has computed everything, just before it would publish.
        string staging = Checkout.Product.Modules.Single(script => script.Name == "er_internal.StageGoldenValues").Definition("ALTER");
        runner.Execute(staging.Insert(staging.LastIndexOf("END;", StringComparison.Ordinal), $"""
            IF EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND Name = N'customers')
            BEGIN
                EXEC er_internal.Say N'at the gate';
                EXEC sys.sp_getapplock {Gate}, @LockMode = 'Exclusive', @LockTimeout = 120000;
                EXEC sys.sp_releaseapplock {Gate};
            END;

            """));
    }

    public void Dispose()
    {
        other.Dispose();
        runner.Dispose();
    }

    [Fact]
    public async Task A_running_job_shuts_out_its_own_runs_and_changes_but_not_readers_stewards_or_other_jobs()
    {
        List<string> before = other.Results();
        Task run = await RunToTheGate(TestContext.Current.CancellationToken);

        Assert.Equal(before, other.Results());
        foreach (string call in (string[])["Resolve N'customers'", "SetOption N'customers', N'Threshold', N'0.9'", "DropJob N'customers'", "Purge N'customers'"])
        {
            DatabaseException error = Assert.Throws<DatabaseException>(() => other.Execute($"EXEC er.{call};"));
            Assert.Equal(JobIsRunning, error.Number);
            Assert.Contains("'customers' is running", error.Message);
        }

        other.Execute("EXEC er.Decide N'customers', N'C0001', N'C0002', 1; EXEC er.Resolve N'second', N'dbo.Customer';");
        Assert.Contains("new", other.EntityIds("second").Keys);

        OpenTheGate();
        await run;
        Assert.Contains("new", other.EntityIds().Keys);

        // Babelfish forgets a session's lock, and so never frees it, once a transaction of that session has taken it too.
        (TestServer.IsBabelfish ? runner : other).Execute(Warehouse.Resolve);
        Assert.Equal(other.EntityIds()["C0001"], other.EntityIds()["C0002"]);
    }

    [Fact]
    public async Task A_load_that_would_change_a_running_jobs_source_waits_for_it()
    {
        Task run = await RunToTheGate(TestContext.Current.CancellationToken);
        other.Execute("DELETE dbo.Customer WHERE id = N'new';");
        using var loader = other is EmbeddedDatabase embedded
            ? (IDatabase)embedded.OpenSession()
            : SqlServerDatabase.Open(((TestDatabase)runner).ConnectionString);

        Task load = await StartUntil(loader, "EXEC er.LoadTable N'dbo.Customer', N'dbo.Customer';", "Waiting for", TestContext.Current.CancellationToken);
        OpenTheGate();
        await Task.WhenAll(run, load);

        Assert.Equal(["Quixley"], other.Lines("SELECT Value FROM er.GoldenValues WHERE RecordId = N'new' AND Property = N'last_name';"));
        Assert.Empty(other.Lines("SELECT Object FROM er.Triples WHERE Subject = N'new';"));
    }

    [Fact]
    public async Task After_a_cancel_the_results_are_whole_and_the_sessions_next_run_frees_the_job()
    {
        Assert.SkipWhen(TestServer.IsBabelfish, "Babelfish does not end a waiting batch when it is cancelled.");
        List<string> before = other.Results();
        using var cancellation = new CancellationTokenSource();
        Task run = await RunToTheGate(cancellation.Token);

        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        OpenTheGate();

        Assert.Equal(before, other.Results());
        runner.Execute(Warehouse.Resolve);
        other.Execute("DELETE dbo.Customer WHERE id = N'new';" + Warehouse.Resolve);
        Assert.Equal(["Succeeded", "Interrupted", "Succeeded", "Succeeded"], other.Lines("SELECT Status FROM er.Runs ORDER BY RunId;"));
    }

    /// <summary>Starts a batch, and returns it still running once it has sent a message.</summary>
    private static async Task<Task> StartUntil(IDatabase session, string batch, string message, CancellationToken cancellation)
    {
        var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        session.Message += text => _ = text.StartsWith(message, StringComparison.Ordinal) && arrived.TrySetResult();
        Task running = Task.Factory.StartNew(
            () => session.Run(batch, [], null, cancellation), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        await await Task.WhenAny(arrived.Task, running);
        Assert.False(running.IsCompleted, "The batch did not stop where it should.");
        return running;
    }

    private Task<Task> RunToTheGate(CancellationToken cancellation)
    {
        other.Execute($"EXEC sys.sp_getapplock {Gate}, @LockMode = 'Exclusive';");
        return StartUntil(runner, Warehouse.Resolve, "at the gate", cancellation);
    }

    private void OpenTheGate() => other.Execute($"EXEC sys.sp_releaseapplock {Gate};");
}
