using ER.Tests.Operations;

namespace ER.Tests.Matching;

/// <summary>The sure pairs, what they may and may not overrule, and the verdict that they give.</summary>
public class SurePairTests
{
    private const string Doubt = "SELECT Finding FROM er.Findings WHERE FindingId = N'Doubtful';";

    [Fact]
    public void A_large_table_gives_a_bounded_sample_that_holds_its_few_pairs_together()
    {
        // A random 6,000 of these rows would hold about ten of the pairs.
        var firms = new Firms(1);
        string[] names = firms.Names(30_000);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", "name",
            [.. names.Select((name, firm) => firms.Row(firm, name)), .. names[..250].Select((name, firm) => firms.Row(firm, name + " Ltd"))]);

        database.Execute("EXEC er.LoadTable N's', N'dbo.Firm'; EXEC er.CreateJob N'job'; EXEC er.AddSource N'job', N's'; EXEC er.Profile N'job';");

        IReadOnlyList<object?[]> pairs = database.Query("SELECT LeftId, RightId FROM er.SurePairs;").Rows;
        Assert.InRange(pairs.Count, 50, 250);
        Assert.All(pairs, pair => Assert.Equal(Firms.FirmOf(pair[0]), Firms.FirmOf(pair[1])));
        Assert.InRange(database.Scalar<int>("SELECT COUNT(DISTINCT LeftKey) FROM er_internal.NearPair;"), pairs.Count, 6000);
    }

    [Theory]
    [InlineData("couples")]
    [InlineData("tenants")]
    [InlineData("branches")]
    [InlineData("agents")]
    [InlineData("sizes")]
    public void Where_the_surest_pairs_are_lookalikes_what_tells_them_apart_still_counts(string kind)
    {
        var town = new Townsfolk(2);
        Firms draw = town.Draw;
        Resident[] people = town.Many(200);
        string[] names = draw.Names(150);
        IEnumerable<int> rows = Enumerable.Range(0, 300);
        DrawnTable table = kind switch
        {
            "couples" => town.Table([.. people, .. people[..120].Select(town.Spouse)]),
            "tenants" => new("name,address", rows.Select(row => draw.Row(row, $"{town.Given()} {town.Surname()}", people[row / 2].Street))),
            "branches" => new("name,address,phone", rows.Select(row => draw.Row(row, names[row / 2], draw.Street(), town.New().Phone))),
            "agents" => new("agent_name,agency,phone", rows.Select(row => draw.Row(row, $"{town.Given()} {town.Surname()}", names[row / 2] + " Ltd", people[row / 2].Phone))),
            _ => new("product,colour", rows.Select(row => draw.Row(row, names[row / 2], row % 2 == 0 ? "red" : "blue"))),
        };

        using TestDatabase database = DrawnTable.Resolve(table);

        Assert.NotEqual(0, database.Scalar<int>("SELECT COUNT(*) FROM er.SurePairs;"));
        Assert.Empty(database.Lines("SELECT Property FROM er.Properties WHERE Role = N'Ignore' AND Property <> N'email';"));
        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_column_that_keeps_the_sure_pairs_apart_is_named_and_a_few_decisions_settle_it()
    {
        // These could be two tenants of each house, or each house entered twice with whoever reported it. The rows cannot say.
        var town = new Townsfolk(3);
        Resident[] houses = town.Many(150);
        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "contact,address,postcode",
            Enumerable.Range(0, 300).Select(row => town.Draw.Row(row / 2, $"{town.Given()} {town.Surname()}", houses[row / 2].Street, houses[row / 2].Postcode))));

        Assert.Matches("nearly certain matches.* kept apart. In contact, ", database.Scalar<string>(Doubt));

        for (int house = 0; house < 3; house++)
        {
            database.Execute($"EXEC er.Decide N'job', N'{house}-{2 * house}', N'{house}-{(2 * house) + 1}', 1;");
        }

        database.Execute("EXEC er.Resolve N'job', @Retrain = 1;");

        Assert.Equal(3, database.Scalar<int>("SELECT COUNT(*) FROM er.SurePairs WHERE IsDecided = 1 AND IsOneEntity = 1;"));
        Assert.Equal(
            "The thing is named by address. Left out: contact.", database.Scalar<string>("SELECT Finding FROM er.Findings WHERE FindingId = N'ColumnsUsed';"));
        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Empty(database.Lines(Doubt));
    }

    [Fact]
    public void Links_that_look_unlike_the_sure_pairs_are_called_doubtful()
    {
        // The options make a shared office outweigh the name, on which the true copies agree.
        var town = new Townsfolk(4);
        Firms draw = town.Draw;
        Resident[] offices = town.Many(40);
        string[] names = draw.Names(200);
        using TestDatabase database = DrawnTable.Resolve(new DrawnTable(
            "name,street,phone,email",
            Enumerable.Range(0, 240).Select(row => row % 200).Select(firm => draw.Row(firm, names[firm], offices[firm % 40].Street, offices[firm % 40].Phone, offices[firm % 40].Email))));

        database.Execute("EXEC er.Resolve N'job', @Options = N'name.Meaning=Other; name.Weight=0.01; street.Weight=3';");

        Assert.Matches("links look unlike .* differ in name", database.Scalar<string>(Doubt));
    }

    [Fact]
    public void An_option_outranks_the_sure_pairs()
    {
        var town = new Townsfolk(5);
        Resident[] people = town.Many(150);
        using TestDatabase database = DrawnTable.Resolve(
            town.Table([.. people, .. people[..50].Select(town.Again)]).WithLast("ticket", () => [$"T{town.Digits(3)}x"]));
        const string Ticket = "SELECT Role FROM er.Properties WHERE Property = N'ticket' AND Agreement < 0.1;";
        Assert.Equal(["Ignore"], database.Lines(Ticket));

        database.Execute("EXEC er.Resolve N'job', @Options = N'ticket.Role=Match';");

        Assert.Equal(["Match"], database.Lines(Ticket));
    }
}
