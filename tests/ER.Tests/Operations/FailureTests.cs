using System.Diagnostics;
using ER.Deployment;
using ER.Embedded;
using ER.Tests.Cli;

namespace ER.Tests.Operations;

public sealed class FailureTests
{
    private const int Injected = 59999;

    private static readonly string[][] Customers = [.. Warehouse.Customers.Take(120)];

    /// <summary>Procedures that fail after doing their work, one for each step and for each write of a publish.</summary>
    private static readonly string[] IncrementalFaults =
    [
        "StoreLiterals", "ForgetRecords", "PackRecords", "BlockByRareTokens", "ScoreByModel", "ClusterJob",
        "StoreMembers", "StoreGoldenValues", "StoreNames",
    ];

    private static readonly string[] FullRunFaults = ["ProfileJob", "BlockJob", "TrainJob", "ScoreJob", "ClusterJob", "StoreNames"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_failure_at_any_stage_leaves_the_results_whole_and_the_next_run_ends_as_an_undisturbed_one(bool retrain)
    {
        string resolve = $"EXEC er.Resolve N'customers', N'dbo.Customer', @Retrain = {(retrain ? 1 : 0)};";
        using TestDatabase database = ResolvedAndChanged(), undisturbed = ResolvedAndChanged();
        List<string> before = database.Results();

        foreach (string procedure in retrain ? FullRunFaults : IncrementalFaults)
        {
            Script module = Checkout.Product.Modules.Single(script => script.Name == $"er_internal.{procedure}");
            string definition = module.Definition("ALTER");
            database.Execute(definition.Insert(definition.LastIndexOf("END;", StringComparison.Ordinal), $"THROW {Injected}, N'{procedure}', 1;\n"));

            DatabaseException error = Assert.Throws<DatabaseException>(() => database.Execute(resolve));

            Assert.Equal((Injected, procedure), (error.Number, error.Message));
            Assert.Equal(0, database.Scalar<int>("SELECT @@TRANCOUNT;"));
            Assert.Equal(before, database.Results());
            Assert.Equal(
                [$"Failed {Injected} {procedure}"], database.Lines("SELECT TOP (1) Status, ErrorNumber, ErrorMessage FROM er.Runs ORDER BY RunId DESC;"));
            database.Execute(definition);
        }

        database.Execute(resolve);
        undisturbed.Execute(resolve);
        Assert.Equal(undisturbed.EntityIds(), database.EntityIds());
        Assert.Equal(undisturbed.Lines("SELECT * FROM er.GoldenValues;").Order(), database.Lines("SELECT * FROM er.GoldenValues;").Order());
        Assert.NotEqual(before, database.Results());
    }

    [Fact]
    public void Bad_input_changes_nothing_even_when_only_the_second_table_is_bad()
    {
        using var database = TestDatabase.Create();
        database.CreateCustomers(Customers);
        database.Execute("CREATE TABLE dbo.Repeats (id int); INSERT dbo.Repeats VALUES (1), (1);");

        int Refusal(string arguments) => Assert.Throws<DatabaseException>(() => database.Execute($"EXEC er.Resolve N'customers', {arguments};")).Number;

        Assert.Equal(51010, Refusal("N'dbo.Nothing'"));
        Assert.Equal(51013, Refusal("N'dbo.Customer', @IdColumn = N'nothing'"));
        Assert.Equal(51010, Refusal("N'dbo.Customer', N'dbo.Nothing'"));
        Assert.Equal(51017, Refusal("N'dbo.Customer', N'dbo.Repeats'"));

        IEnumerable<string> tables = database.OwnColumns().Select(column => column.Table).Distinct();
        Assert.Equal(["appliedscript"], tables
            .Where(table => database.Scalar<int>($"SELECT COUNT(*) FROM er_internal.{table};") > 0)
            .Select(table => table.ToLowerInvariant()));
    }

    [Fact]
    public void A_run_inside_a_callers_transaction_is_kept_or_undone_with_it()
    {
        using TestDatabase database = ResolvedAndChanged();
        List<string> before = database.Results();

        database.Execute("BEGIN TRANSACTION;" + Warehouse.Resolve);
        Assert.Equal(1, database.Scalar<int>("SELECT @@TRANCOUNT;"));
        Dictionary<string, long> inside = database.EntityIds();
        database.Execute("ROLLBACK;");
        Assert.Equal(before, database.Results());

        // An error reaches the caller as itself, and the rollback is left to the caller.
        Assert.Equal(["51010 1"], database.Lines("""
            BEGIN TRANSACTION;
            BEGIN TRY EXEC er.Resolve N'customers', N'dbo.Nothing'; END TRY
            BEGIN CATCH
                DECLARE @Number int = ERROR_NUMBER(), @Open int = @@TRANCOUNT;
                ROLLBACK;
                SELECT @Number, @Open;
            END CATCH;
            """));

        database.Execute("BEGIN TRANSACTION;" + Warehouse.Resolve + "COMMIT;");
        Assert.Equal(inside, database.EntityIds());
        Assert.Contains("new", inside.Keys);
    }

    [Fact]
    public void Killing_the_process_leaves_one_whole_result_and_the_next_run_succeeds()
    {
        using var workspace = new Workspace();
        string file = workspace.PathOf("warehouse.db");
        string[] lines = File.ReadAllLines(Workspace.Sample);
        string[] resolve = ["resolve", workspace.PathOf("customers.csv"), "--db", file, "--job", "customers"];
        workspace.Write("customers.csv", string.Join('\n', lines[..^40]));
        workspace.Succeed(resolve);
        List<string> before = Read(file, Warehouse.Results);
        workspace.Write("customers.csv", string.Join('\n', lines));

        KillAfter("ProfileChanges:", resolve);

        Assert.Equal(before, Read(file, Warehouse.Results));

        // This kill lands in the publish or, on a slow day, just after it.
        KillAfter("Cluster:", resolve);
        List<string> afterKill = Read(file, Warehouse.Results);
        workspace.Succeed(resolve);

        List<string> after = Read(file, Warehouse.Results);
        Assert.True(afterKill.SequenceEqual(before) || afterKill.SequenceEqual(after), "The results are a mixture of two runs.");
        Assert.Equal(lines.Length - 1, Read(file, database => database.EntityIds()).Count);
        List<string> statuses = Read(file, database => database.Lines("SELECT Status FROM er.Runs ORDER BY RunId;"));
        Assert.Equal(("Interrupted", "Succeeded"), (statuses[1], statuses[^1]));
    }

    private static TestDatabase ResolvedAndChanged()
    {
        var database = TestDatabase.Create();
        database.CreateCustomers([.. Customers, Warehouse.Newcomer("A1"), Warehouse.Newcomer("A2"), Warehouse.Newcomer("A3")]);
        database.Execute(Warehouse.Resolve);
        database.Execute("DELETE dbo.Customer WHERE id = N'A1'; UPDATE dbo.Customer SET city = N'Ely' WHERE id = N'C0002';");
        database.AddCustomers([["new", .. Customers[0][1..]]]);
        return database;
    }

    private static T Read<T>(string file, Func<IDatabase, T> read)
    {
        using EmbeddedDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { Path = file });
        return read(database);
    }

    private static void KillAfter(string progress, string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "ER.Cli.dll"), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["ER_SERVER"] = "" },
        };
        using Process process = Process.Start(start)!;

        // Read on this thread: a wait for the thread pool could outlast the run.
        string? line;
        do
        {
            line = process.StandardError.ReadLine();
            Assert.NotNull(line);
        }
        while (!line.StartsWith(progress, StringComparison.Ordinal));

        process.Kill();
        process.WaitForExit();
    }
}
