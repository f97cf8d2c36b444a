using ER.Deployment;
using ER.Tests.Cli;

namespace ER.Tests.Deployment;

/// <summary>The er command against a server that holds ER, or that is to hold it.</summary>
public sealed class ServerCommandTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_script_is_its_server_part_followed_by_its_database_part_and_only_the_first_is_privileged()
    {
        string server = workspace.Succeed("script", "--part", "server").Out;
        string database = workspace.Succeed("script", "--part", "database").Out;

        Assert.Equal(server + database, workspace.Succeed("script").Out);
        Assert.Contains("sp_add_trusted_assembly", server);
        Assert.DoesNotContain("sp_add_trusted_assembly", database);
        Assert.DoesNotContain("sp_configure", database);
    }

    [Fact]
    public void The_uninstall_script_drops_every_object_that_is_installed()
    {
        string script = workspace.Succeed("script", "--uninstall").Out;
        var product = Product.Load();

        Assert.All(product.Modules.Concat(product.Tables), item => Assert.Contains($" IF EXISTS {item.Name};", script));
    }

    [Theory]
    [InlineData("--server", "install")]
    [InlineData("--part", "script", "--part")]
    [InlineData("--into", "resolve", "--table", "t", "--compute", "local")]
    [InlineData("--compute local", "resolve", "--table", "t", "--into", "s")]
    [InlineData("--server", "resolve", "--table", "t", "--compute", "local", "--into", "s")]
    public void A_missing_argument_is_named(string missing, params string[] arguments) => Assert.Contains(missing, workspace.Refuse(arguments));

    [Fact]
    public void Install_does_its_work_once()
    {
        TestServer.SkipUnlessSqlServer();
        using var scratch = ScratchDatabase.Create();
        string[] install = ["install", "--server", scratch.ConnectionString, "--configure-server"];

        Assert.Contains("Create assembly", workspace.Succeed([.. install, "--dry-run"]).Out);
        Assert.Matches(@"(?s)is installed.*Graph +Passed", workspace.Succeed(install).Out);
        Assert.EndsWith("already installed.\n", workspace.Succeed([.. install, "--skip-check"]).Out);
    }

    [Fact]
    public void Check_creates_no_database_file()
    {
        Assert.Contains("no such database file", workspace.Refuse("check", "--db", workspace.PathOf("mistyped.db")));
        Assert.False(File.Exists(workspace.PathOf("mistyped.db")));
    }

    [Fact]
    public void Install_on_a_server_without_the_CLR_says_so_and_points_to_local_compute()
    {
        Assert.SkipUnless(TestServer.IsBabelfish, "Needs Babelfish, as a server that has no CLR.");
        using var scratch = ScratchDatabase.Create();

        Assert.Matches("has no CLR.*--compute local", workspace.Refuse("install", "--server", scratch.ConnectionString));
    }

    [Fact]
    public void Load_resolve_and_sql_on_a_server_give_what_the_embedded_engine_gives()
    {
        Assert.SkipUnless(TestServer.IsConfigured, TestServer.NoServer);
        using var database = TestDatabase.Create();
        workspace.Variables["ER_SERVER"] = database.ConnectionString;

        workspace.Succeed("load", Workspace.Sample, "--table", "customers");
        Workspace.Outcome resolved = workspace.Succeed("resolve", "--table", "customers", "--out", workspace.PathOf("server"));
        string counted = workspace.Succeed("sql", "SELECT COUNT(*) AS Records FROM er.Entities;", "--csv").Out;
        workspace.Variables.Clear();
        workspace.Succeed("resolve", Workspace.Sample, "--out", workspace.PathOf("embedded"));

        Assert.Contains("Cluster", resolved.Error);
        Assert.Equal(workspace.ReadCsv("embedded/entities.csv"), workspace.ReadCsv("server/entities.csv"));
        Assert.Equal($"{workspace.ReadCsv("embedded/entities.csv").Count - 1}", Workspace.ParseCsv(counted)[1][0]);
    }

    [Theory]
    [InlineData("fake_1000", "left.csv")]
    [InlineData("dblp-acm", "left.csv", "right.csv")]
    public void A_benchmark_gives_the_same_entities_on_a_server_as_on_the_embedded_engine(string benchmark, params string[] files)
    {
        Assert.SkipUnless(TestServer.IsConfigured, TestServer.NoServer);
        string[] paths = [.. files.Select(file => SharedData.PathOf(benchmark, file))];
        using var database = TestDatabase.Create();

        workspace.Succeed(["resolve", .. paths, "--out", workspace.PathOf("embedded")]);
        Workspace.Outcome onServer =
            workspace.Succeed(["resolve", .. paths, "--out", workspace.PathOf("server"), "--server", database.ConnectionString, "--timings"]);

        TestContext.Current.TestOutputHelper!.WriteLine(onServer.Error);
        List<string[]> entities = workspace.ReadCsv("embedded/entities.csv");
        Assert.InRange(entities.DistinctBy(row => row[2]).Count(), 100, entities.Count * 3 / 4);
        Assert.Equal(entities, workspace.ReadCsv("server/entities.csv"));
    }
}
