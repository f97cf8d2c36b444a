using ER.Cli;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Cli.LocalCompute;
using ER.Embedded;
using ER.Tests.Cli;

namespace ER.Tests.Deployment;

/// <summary>The server holds no ER. Without a test server, a second embedded database plays its part.</summary>
public sealed class LocalComputeTests : IDisposable
{
    private const string Entities = "SELECT Job, Source, RecordId, EntityId FROM {0}.Entities ORDER BY Job, RecordId;";

    // Babelfish cannot parse ]] in a name, and its QUOTENAME doubles quotes.
    private static readonly string Table = TestServer.IsBabelfish ? "[sales -- x].[our customers]" : "[sales -- x].[Cust]]omer's]";
    private static readonly Terminal Terminal = new(TextWriter.Null, TextWriter.Null, TextReader.Null);

    private readonly ScratchDatabase? scratch = TestServer.IsConfigured ? ScratchDatabase.Create() : null;
    private readonly EmbeddedDatabase? standIn = TestServer.IsConfigured ? null : EmbeddedDatabase.Open(new EmbeddedOptions());
    private readonly Lazy<TestDatabase> local = new(TestDatabase.CreateEmbedded);
    private readonly IDatabase server;

    public LocalComputeTests()
    {
        server = OpenServer();
        server.ExecuteScript($"""
            CREATE SCHEMA [sales -- x];
            GO
            CREATE TABLE {Table}
            (
                Region int NOT NULL, Number int NOT NULL, Name nvarchar(50) NULL, Born date NULL, Height float NULL, Photo varbinary(9) NULL,
                PRIMARY KEY (Number, Region)
            );
            INSERT {Table} (Region, Number, Name, Born, Height) VALUES
                (1, 10, N'Zoë O''Neil', '1980-02-03', 1.625e0), (2, 10, N'Zoë O''Neil', '1980-02-03', 1.625e0),
                (1, 11, N'Ahmed Karimi', '1955-11-30', NULL), (1, 12, N'Li Wei', NULL, 1.8e0);
            """);
    }

    public void Dispose()
    {
        server.Dispose();
        standIn?.Dispose();
        scratch?.Dispose();
        if (local.IsValueCreated)
        {
            local.Value.Dispose();
        }
    }

    [Fact]
    public void The_server_gets_the_results_of_the_embedded_engine_for_the_table_as_LoadTable_would_read_it()
    {
        Resolve("people");

        Assert.Equal(["10|1", "10|2", "11|1", "12|1"], Rows(server, Entities, "results").Select(row => row[2]));
        Assert.Equal(Rows(local.Value, Entities, "er"), Rows(server, Entities, "results"));
        const string Links = "SELECT LeftId, RightId, Score, EntityId FROM {0}.Links ORDER BY LeftId, RightId;";
        Assert.NotEmpty(Rows(server, Links, "results"));
        Assert.Equal(Rows(local.Value, Links, "er"), Rows(server, Links, "results"));
        Assert.Equal(
            [["Born", "1980-02-03"], ["Height", "1.625"], ["Name", "Zoë O'Neil"]],
            server.Query("SELECT Property, Value FROM results.GoldenValues WHERE RecordId LIKE N'10%' ORDER BY Property;").Rows);
        Assert.Null(local.Value.Scalar<int?>("SELECT OBJECT_ID(@Table);", ("@Table", Table)));
    }

    [Fact]
    public void A_second_run_replaces_its_own_job_and_leaves_other_jobs_alone()
    {
        Resolve("first");
        Resolve("second");
        server.Execute($"DELETE FROM {Table} WHERE Number = 12;");

        Resolve("second");

        Assert.Equal([["first", 4], ["second", 3]], server.Query("SELECT Job, COUNT(*) FROM results.Entities GROUP BY Job ORDER BY Job;").Rows);
    }

    [Fact]
    public void A_failure_while_writing_the_last_table_leaves_the_earlier_results_whole()
    {
        Resolve("people");
        IReadOnlyList<object?[]> before = Rows(server, Entities, "results");
        server.ExecuteScript($"""
            DELETE FROM {Table} WHERE Number = 12;
            DROP TABLE results.GoldenValues;
            GO
            CREATE TABLE results.GoldenValues
                (Job nvarchar(128), EntityId bigint, Property nvarchar(128), Value nvarchar(1), Source nvarchar(128), RecordId nvarchar(128));
            """);

        Assert.Throws<DatabaseException>(() => Resolve("people"));

        Assert.Equal(before, Rows(server, Entities, "results"));
    }

    [Fact]
    public void A_table_of_the_users_that_is_named_like_a_result_is_refused_and_kept()
    {
        server.ExecuteScript("CREATE SCHEMA results;\nGO\nCREATE TABLE results.Links (Job int NULL); INSERT results.Links (Job) VALUES (1);");

        Assert.Contains("results.Links exists", Assert.Throws<InputException>(() => Resolve("people")).Message);

        Assert.Equal(1, server.Scalar<int>("SELECT Job FROM results.Links;"));
        Assert.Null(server.Scalar<int?>("SELECT OBJECT_ID(N'results.Entities');"));
    }

    [Fact]
    public void A_missing_table_is_refused_and_nothing_is_created()
    {
        Assert.Contains("dbo.Nothing", Assert.Throws<InputException>(() => Resolve("people", "dbo.Nothing")).Message);

        Assert.Null(server.Scalar<int?>("SELECT SCHEMA_ID(N'results');"));
    }

    [Fact]
    public void The_command_keeps_entity_ids_from_run_to_run_in_the_file_given_as_db()
    {
        Assert.SkipWhen(scratch is null, TestServer.NoServer);
        using var workspace = new Workspace();
        string[] resolve =
            ["resolve", "--server", scratch.ConnectionString, "--table", Table, "--compute", "local", "--into", "results", "--db", workspace.PathOf("er.db")];
        Assert.Contains("results.Entities", workspace.Succeed(resolve).Out);
        IReadOnlyList<object?[]> before = Rows(server, Entities, "results");
        server.Execute($"DELETE FROM {Table} WHERE Number = 10;");

        workspace.Succeed(resolve);

        Assert.Equal(before.Skip(2), Rows(server, Entities, "results"));
    }

    private static IReadOnlyList<object?[]> Rows(IDatabase database, string query, string schema) =>
        database.Query(query.Replace("{0}", schema, StringComparison.Ordinal)).Rows;

    private IDatabase OpenServer() => (IDatabase?)scratch?.Open() ?? standIn!.OpenSession();

    private void Resolve(string name, string? table = null)
    {
        using var remote = new RemoteServer(OpenServer(), "results", Terminal);
        Job job = remote.Prepare(new JobRequest(name, [], [], [table ?? Table], []), local.Value, new ReadSettings());
        job.Resolve(retrain: false);
        remote.Publish(job);
    }
}
