using ER.Tests.Cli;

namespace ER.Tests.Operations;

/// <summary>Runs the SQL of docs/how-to.md and of the README, and checks that it does what the page says.</summary>
public sealed class HowToTests : IDisposable
{
    private const int Rows = 250;

    private static readonly string[][] Customers = [.. Warehouse.Customers.Take(Rows)];

    /// <summary>For each customer that repeats an earlier one, the id of the first, by the sample's truth.</summary>
    private static readonly Dictionary<string, string> Originals = Workspace.ParseCsv(File.ReadAllText(Checkout.PathOf("samples", "truth.csv")))
        .Where(pair => pair.All(id => Customers.Any(row => row[0] == id)))
        .GroupBy(pair => pair[1], pair => pair[0])
        .ToDictionary(repeat => repeat.Key, repeat => repeat.Min(StringComparer.Ordinal)!);

    private readonly TestDatabase database = TestDatabase.Create();

    [Fact]
    public void A_table_is_deduplicated_narrowed_given_its_ids_corrected_and_moved_to_production()
    {
        database.CreateCustomers(Customers);
        database.CreateCustomers(Customers, "dbo.Client");

        ResultSet duplicates = Follow("Deduplicate a table");
        Assert.Equal(Rows - database.EntityIds().Values.Distinct().Count(), duplicates.Rows.Count);
        Assert.Equal(database.EntityIds()["C0001"], database.EntityIds()["C0210"]);

        ResultSet properties = Follow("Use only some columns");
        Assert.Equal(["phone"], properties.Rows.Where(row => row[1] is "Ignore").Select(row => row[0]));

        Follow("Write entity ids back");
        Assert.Equal(
            database.EntityIds(), database.Query("SELECT id, EntityId FROM dbo.Customer;").Rows.ToDictionary(row => (string)row[0]!, row => (long)row[1]!));

        Follow("Fix a wrong merge");
        Assert.NotEqual(database.EntityIds()["C0001"], database.EntityIds()["C0210"]);
        Assert.DoesNotContain("EntityId", database.Lines("SELECT Property FROM er.Properties WHERE Role = N'Match';"));

        Follow("Go from development to production");
        Assert.Equal(database.EntityIds().Pairs(), database.EntityIds("clients").Pairs());
    }

    [Fact]
    public void Each_signup_finds_its_member_and_a_stranger_finds_none()
    {
        database.CreateCustomers(Customers.Where(row => !Originals.ContainsKey(row[0])), "dbo.Member");
        database.CreateCustomers(Customers.Where(row => Originals.ContainsKey(row[0])).Append(Warehouse.Newcomer("new")), "dbo.Signup");

        var members = Follow("Look rows up in a master list").Rows.ToDictionary(row => (string)row[0]!, row => row[1] as string ?? "none");

        Assert.Equal(new(Originals) { ["new"] = "none" }, members);
    }

    [Fact]
    public void Accounts_match_within_a_tenant_and_never_across_two()
    {
        database.CreateCustomers(Customers);
        database.Execute("""
            SELECT CONCAT(t.Tenant, c.id) AS id, t.Tenant, c.first_name, c.last_name, c.email, c.phone, c.street, c.birth_date
            INTO dbo.Account
            FROM dbo.Customer AS c
            CROSS JOIN (VALUES (N'A'), (N'B')) AS t (Tenant);
            """);

        Follow("Match only within a tenant");

        HashSet<(string Left, string Right)> pairs = database.EntityIds("accounts").Pairs();
        Assert.Superset(new HashSet<(string, string)> { ("AC0001", "AC0210"), ("BC0001", "BC0210") }, pairs);
        Assert.All(pairs, pair => Assert.Equal(pair.Left[0], pair.Right[0]));
    }

    [Fact]
    public void The_readme_resolves_learns_from_an_answer_and_resolves_again()
    {
        database.CreateCustomers(Customers);

        Assert.Equal(Rows, Run(ManualPage.Read("README.md")).Rows.Count);
        Assert.Equal(1, database.Scalar<int>("SELECT Answers FROM er.LearningRounds;"));
    }

    public void Dispose() => database.Dispose();

    private ResultSet Follow(string task) => Run(ManualPage.Read("docs", "how-to.md").Section(task));

    /// <summary>Runs each block, and returns the last result, or an empty one.</summary>
    private ResultSet Run(ManualPage page)
    {
        ResultSet last = new([], []);
        foreach (string block in page.SqlBlocks)
        {
            database.Run(block, [], reader => last = ResultSet.Read(reader), TestContext.Current.CancellationToken);
        }

        return last;
    }
}
