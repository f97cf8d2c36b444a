using ER.Tests.Cli;

namespace ER.Tests.Operations;

public sealed class IncrementalTests : IDisposable
{
    private readonly TestDatabase database = TestDatabase.Create();

    public void Dispose() => database.Dispose();

    [Fact]
    public void With_one_row_in_twenty_new_ids_stay_and_quality_matches_a_run_from_nothing()
    {
        ILookup<bool, string[]> isLate = Warehouse.Customers.Index().ToLookup(row => row.Index % 20 == 7, row => row.Item);
        database.CreateCustomers(isLate[false]);
        database.Execute(Warehouse.Resolve);
        Dictionary<string, long> before = database.EntityIds();
        List<string> model = database.Lines("SELECT * FROM er.Model;");

        database.AddCustomers(isLate[true]);
        database.Execute(Warehouse.Resolve);

        Assert.DoesNotContain("Train", database.LastSteps());
        Assert.Equivalent(model, database.Lines("SELECT * FROM er.Model;"), strict: true);
        Dictionary<string, long> after = database.EntityIds();
        Assert.Equal(Warehouse.Customers.Count, after.Count);
        Assert.InRange(before.Average(record => after[record.Key] == record.Value ? 1.0 : 0.0), 0.99, 1);
        Assert.Empty(database.Lines("SELECT Finding FROM er.Findings WHERE FindingId = N'Drift';"));

        database.Execute("EXEC er.Resolve N'fresh', N'dbo.Customer';");
        Assert.InRange(F1(after), Math.Max(0.9, F1(database.EntityIds("fresh")) - 0.01), 1);
    }

    [Fact]
    public void New_and_changed_rows_meet_old_ones_and_each_other_and_copies_outlast_their_original()
    {
        string[] first = Warehouse.Customers[0];
        database.CreateCustomers([.. Warehouse.Customers, Warehouse.Newcomer("A1"), Warehouse.Newcomer("A2"), Warehouse.Newcomer("A3")]);
        database.Execute(Warehouse.Resolve);
        Dictionary<string, long> before = database.EntityIds();

        database.Execute("DELETE dbo.Customer WHERE id IN (N'A1', N'C0003');");
        database.AddCustomers(
        [
            ["C0003", .. first[1..^1], ""],
            ["N1", "Ottoline", "Vexford", "ov@example.org", "555-201-7788", "3 Tansy Row", "Ely", "70707", "1966-06-06"],
            ["N2", "Otoline", "Vexford", "ov@example.org", "555-201-7788", "3 Tansy Row", "Ely", "70707", "1966-06-06"],
            Warehouse.Newcomer("N3", "14 Quarry Ln"),
        ]);
        database.Execute(Warehouse.Resolve);

        Assert.Contains("ScoreChanges", database.LastSteps());
        Dictionary<string, long> after = database.EntityIds();
        Assert.DoesNotContain("A1", after.Keys);
        Assert.Equal(before[first[0]], after["C0003"]);
        Assert.Equal(after["N1"], after["N2"]);
        Assert.DoesNotContain(after["N1"], before.Values);
        Assert.All(["A2", "A3", "N3"], id => Assert.Equal(before["A1"], after[id]));

        // What was patched is what a publish of everything gives.
        List<string> patched = database.Results();
        database.Execute("UPDATE er_internal.Job SET NeedsFullPublish = 1; EXEC er.Publish N'customers';");
        Assert.Equal(patched, database.Results());

        database.Execute("EXEC er.Block N'customers'; EXEC er.Publish N'customers';");
        Assert.Equal(after["N1"], database.EntityIds()["N2"]);
    }

    [Fact]
    public void After_random_edits_what_was_patched_is_what_a_publish_of_everything_gives()
    {
        var random = new Random(1);
        string[][] customers = [.. Warehouse.Customers];
        database.CreateCustomers(customers[..500]);
        database.Execute(Warehouse.Resolve);
        for (int round = 0; round < 3; round++)
        {
            string Some() => string.Join(", ", random.GetItems(customers[..500], 15).Select(row => $"N'{row[0]}'"));
            database.AddCustomers(customers.Skip(500 + (20 * round)).Take(20));
            database.Execute($"DELETE dbo.Customer WHERE id IN ({Some()}); UPDATE dbo.Customer SET email = NULL, phone = NULL WHERE id IN ({Some()});");

            database.Execute(Warehouse.Resolve);

            Assert.Contains("ScoreChanges", database.LastSteps());
            List<string> patched = database.Results();
            database.Execute("EXEC er.Publish N'customers';");
            Assert.Equal(patched, database.Results());
        }
    }

    [Fact]
    public void A_new_row_of_one_table_is_linked_to_an_old_row_of_the_other()
    {
        const string Link = "EXEC er.Resolve N'customers', N'dbo.Customer', N'dbo.Lead';";
        database.CreateCustomers([.. Warehouse.Customers.Take(200), Warehouse.Newcomer("old")]);
        database.CreateCustomers(Warehouse.Customers.Skip(200).Take(300), "dbo.Lead");
        database.Execute(Link);
        long entity = database.EntityIds()["old"];

        database.AddCustomers([Warehouse.Newcomer("new", "14 Quarry Ln")], "dbo.Lead");
        database.Execute(Link);

        Assert.Contains("ScoreChanges", database.LastSteps());
        Assert.Equal([$"dbo.Customer old {entity}"], database.Lines("SELECT LeftSource, LeftId, EntityId FROM er.Links WHERE RightId = N'new';"));
    }

    [Fact]
    public void A_job_with_its_own_blocking_keeps_its_model_and_its_keys()
    {
        database.CreateCustomers([.. Warehouse.Customers.Take(300), Warehouse.Newcomer("old")]);
        database.Execute(Warehouse.Resolve);
        database.Execute("""
            EXEC er.AddBlockingKey N'customers', N'zip', N'zip';
            EXEC er.Block N'customers', N'Standard';
            EXEC er.Publish N'customers';
            """);

        string[] elsewhere = Warehouse.Newcomer("elsewhere");
        elsewhere[7] = "11111";
        database.AddCustomers([Warehouse.Newcomer("near", "14 Quarry Ln"), elsewhere]);
        database.Execute(Warehouse.Resolve);

        Assert.Equal(["Load", "Forget", "ProfileChanges", "Block", "Score", "Cluster", "Publish"], database.LastSteps());
        Dictionary<string, long> ids = database.EntityIds();
        Assert.Equal(ids["old"], ids["near"]);
        Assert.NotEqual(ids["old"], ids["elsewhere"]);
    }

    [Fact]
    public void Drift_is_reported_until_the_job_is_retrained()
    {
        const string Drift = "SELECT Finding FROM er.Findings WHERE FindingId = N'Drift' AND Severity = N'Warning';";
        var messages = new List<string>();
        database.Message += messages.Add;
        database.CreateCustomers(Warehouse.Customers.Take(300));
        database.Execute(Warehouse.Resolve);

        // The later rows have lost their email, and have another country's cities.
        database.AddCustomers(Warehouse.Customers.Skip(300).Take(200)
            .Select(row => (string[])[.. row[..3], "", .. row[4..6], "Bad " + row[6], .. row[7..]]));
        database.Execute(Warehouse.Resolve);

        Assert.Collection(
            database.Lines(Drift).Order(StringComparer.Ordinal),
            finding => Assert.Contains("40% of the records", finding),
            finding => Assert.Contains("city has unfamiliar values", finding),
            finding => Assert.Contains("email is filled in 0%", finding));
        Assert.Contains(messages, message => message.Contains("@Retrain = 1"));

        database.Execute("EXEC er.Resolve N'customers', @Retrain = 1;");
        Assert.Empty(database.Lines(Drift));
    }

    [Fact]
    public void A_deleted_row_leaves_none_of_its_values_in_any_table()
    {
        // The repeated phone number is inferred to be a placeholder, which the profile then quotes.
        IEnumerable<string[]> marked = Warehouse.Customers.Take(100).Select(row => (string[])["Z" + row[0], .. row[1..4], "4815162342", .. row[5..]]);
        database.CreateCustomers([.. Warehouse.Customers.Skip(100).Take(300), .. marked, Warehouse.Newcomer("Z1"), Warehouse.Newcomer("Z2", "")]);
        database.Execute(Warehouse.Resolve + "EXEC er.SampleLinks N'customers', 1000;");
        Assert.Superset(new HashSet<string> { "goldenvalue", "reviewpair", "jobrecord" }, TablesHolding("quixley"));
        Assert.Superset(new HashSet<string> { "placeholder", "finding" }, TablesHolding("815162342"));

        database.Execute("DELETE dbo.Customer WHERE id LIKE N'Z%';" + Warehouse.Resolve);

        Assert.DoesNotContain("Train", database.LastSteps());
        Assert.Empty(TablesHolding("quixley"));
        Assert.Empty(TablesHolding("815162342"));
    }

    private static double F1(Dictionary<string, long> entityIds)
    {
        HashSet<(string, string)> found = entityIds.Pairs();
        List<(string, string)> truth = [.. Workspace.ParseCsv(File.ReadAllText(Checkout.PathOf("samples", "truth.csv"))).Skip(1).Select(row => (row[0], row[1]))];
        return 2.0 * truth.Count(found.Contains) / (found.Count + truth.Count);
    }

    private HashSet<string> TablesHolding(string text)
    {
        IEnumerable<string> searches = database.OwnColumns().Where(column => column.Type == "nvarchar").Select(column =>
            $"SELECT N'{column.Table}' FROM er_internal.{column.Table} WHERE CHARINDEX(@Text, LOWER([{column.Column}])) > 0");
        return [.. database.Query(string.Join("\nUNION ALL ", searches), ("@Text", text)).Rows.Select(row => ((string)row[0]!).ToLowerInvariant())];
    }
}
