using System.IO.Compression;
using ER.Deployment;
using ER.Embedded;
using ER.Tests.Cli;
using ER.Tests.Operations;

namespace ER.Tests.Deployment;

/// <summary>Opens a file that each earlier release wrote. The contents.sql beside it says what it holds.</summary>
public sealed class StoredFormatTests : IDisposable
{
    private const int NoCurrentModel = 51420;

    private static readonly string[] Jobs = ["customers", "tuned", "graph"];

    private readonly Workspace workspace = new();

    private static string[] Known => Warehouse.Customers[7];

    private EmbeddedOptions Options => new() { Path = workspace.PathOf("warehouse.db"), Threads = 1, DefersParsing = true };

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void What_format_1_stored_opens_whole_and_later_runs_and_lookups_keep_its_ids_and_decisions()
    {
        using IDatabase database = Open(format: 1, lastMigration: "0012", views: 13);

        // Nothing may answer from records that were packed in the old way.
        Assert.Equal(NoCurrentModel, Assert.Throws<DatabaseException>(() => AssertLookupFinds(database, Known, 0)).Number);
        ResultSet explained = database.Query("EXEC er.Explain N'customers', N'C0002', N'C0003';");
        Assert.All(explained.Rows, row => Assert.Equal(("not compared", true), (row[4], row[7])));

        AssertJobsCarryOn(database);
    }

    [Fact]
    public void What_format_2_stored_opens_whole_answers_lookups_at_once_and_keeps_its_constraints_and_answers()
    {
        const string Taught = "SELECT COUNT(TaughtWeights) FROM er_internal.JobScorer;";
        using IDatabase database = Open(format: 2, lastMigration: "0022", views: 16);

        AssertLookupFinds(database, Known, database.EntityIds()[Known[0]]);
        Assert.Equal(1, database.Scalar<int>(Taught));
        AssertJobsCarryOn(database);

        database.Execute("EXEC er.Resolve N'taught';");

        Dictionary<string, long> ids = database.EntityIds("taught");
        IReadOnlyList<object?[]> answers = database.Query("SELECT LeftId, RightId FROM er.Decisions WHERE Job = N'taught';").Rows;
        Assert.Contains("Profile", database.LastSteps());
        Assert.Equal(1, database.Scalar<int>(Taught));
        Assert.Equal(20, answers.Count(pair => ids[(string)pair[0]!] != ids[(string)pair[1]!]));
        Assert.Contains("Constraint", database.Lines("SELECT FindingId FROM er.Findings WHERE Job = N'taught';"));
    }

    private static void AssertJobsCarryOn(IDatabase database)
    {
        Dictionary<string, Dictionary<string, long>> before = Jobs.ToDictionary(job => job, job => database.EntityIds(job));
        foreach (string job in Jobs)
        {
            database.Execute("EXEC er.Resolve @Job;", ("@Job", job));
            AssertIdsAreKept(before[job], database.EntityIds(job));
            Assert.Contains("Train", database.LastSteps());
        }

        database.AddCustomers([["copy", .. Known[1..]], Warehouse.Newcomer("new")]);
        database.Execute("EXEC er.Resolve N'customers', N'dbo.Customer', @IdColumn = N'id';");

        Dictionary<string, long> after = database.EntityIds();
        AssertIdsAreKept(before["customers"], after);
        Assert.Equal(before["customers"][Known[0]], after["copy"]);
        Assert.True(after["new"] > before["customers"].Values.Max());
        AssertLookupFinds(database, Known, after["copy"]);
        AssertLookupFinds(database, Warehouse.Newcomer("new"), after["new"]);

        // Made, made the other way, withdrawn, and still waiting for a run.
        Assert.Equal(after["C0002"], after["C0003"]);
        Assert.NotEqual(after["C0001"], after["C0210"]);
        Assert.NotEqual(after["C0004"], after["C0005"]);
        Assert.Equal(after["C0006"], after["C0007"]);
    }

    /// <summary>Columns may have been added since, so only those that were shown are read.</summary>
    private static void AssertViewsShowWhatTheyShowed(IDatabase database, int count)
    {
        List<string> views = database.Lines("SELECT name FROM sys.tables WHERE SCHEMA_NAME(schema_id) = N'shown';");
        Assert.Equal(count, views.Count);
        foreach (string view in views)
        {
            string columns = string.Join(", ", database.Query($"SELECT TOP (0) * FROM shown.{view};").Columns.Select(SqlName.Quote));
            List<string> shown = database.Lines($"SELECT {columns} FROM shown.{view};");
            string filter = view switch { "Options" => "WHERE IsDefault = 0", "Synonyms" => "WHERE Term = N'vonnie'", _ => "" };
            List<string> now = database.Lines($"SELECT {columns} FROM er.{view} {filter};");

            Assert.True(shown.Count > 0, $"The file has nothing for er.{view}.");
            Report.AssertNone(shown.Except(now).Take(5).Select(row => $"er.{view} has lost: {row}"));
            Assert.True(shown.Count == now.Count, $"er.{view} had {shown.Count} rows, and has {now.Count}.");
        }
    }

    /// <summary>A later matcher may regroup a few records, but an entity that has the same old records must have the same id.</summary>
    private static void AssertIdsAreKept(Dictionary<string, long> before, Dictionary<string, long> after)
    {
        Dictionary<string, long> Entities(Dictionary<string, long> ids) =>
            before.Keys.Order(StringComparer.Ordinal).GroupBy(record => ids[record]).ToDictionary(entity => string.Join(' ', entity), entity => entity.Key);

        (Dictionary<string, long> old, Dictionary<string, long> now) = (Entities(before), Entities(after));
        string[] unchanged = [.. old.Keys.Intersect(now.Keys)];

        Assert.InRange(unchanged.Length, old.Count * 9 / 10, old.Count);
        Assert.All(unchanged, records => Assert.Equal(old[records], now[records]));
    }

    private static void AssertLookupFinds(IDatabase database, string[] customer, long entityId)
    {
        string record = System.Text.Json.JsonSerializer.Serialize(
            new { first_name = customer[1], last_name = customer[2], email = customer[3], birth_date = customer[8] });
        ResultSet matches = database.Query("EXEC er.FindMatches N'customers', @Record, @Top = 1;", ("@Record", record));

        object?[] best = Assert.Single(matches.Rows);
        Assert.Equal((entityId, true), (best[1], best[3]));
    }

    private IDatabase Open(int format, string lastMigration, int views)
    {
        string fixture = Checkout.PathOf("tests", "ER.Tests", "Deployment", $"Format{format}", "warehouse.db.br");
        using (var packed = new BrotliStream(File.OpenRead(fixture), CompressionMode.Decompress))
        using (FileStream file = File.Create(Options.Path!))
        {
            packed.CopyTo(file);
        }

        using (var untouched = EmbeddedDatabase.Open(Options))
        {
            Assert.Equal(
                Checkout.Product.Migrations.Select(migration => migration.Name).Where(name => string.CompareOrdinal(name[..4], lastMigration) <= 0),
                untouched.Lines("SELECT Name FROM er_internal.AppliedScript WHERE Kind = N'Migration' ORDER BY Name;"));
        }

        IDatabase database = EmbeddedProduct.Open(Options, Checkout.Product);
        AssertViewsShowWhatTheyShowed(database, views);
        return database;
    }
}
