using ER.Tests.Operations;

namespace ER.Tests.Matching;

/// <summary>Sources that lay the same things out differently, and the shapes that a link can have.</summary>
public class UnlikeSourceTests
{
    [Fact]
    public void Three_sources_meet_by_wholes_and_their_parts_and_no_part_becomes_a_golden_whole()
    {
        var town = new Townsfolk(1);
        Firms draw = town.Draw;
        Resident[] people = town.Many(400);
        IEnumerable<Resident> Some(Range range) => [.. people[range], .. people[range].Where(p => p.Id % 8 == 0).Select(town.Again)];

        using TestDatabase database = DrawnTable.Resolve(
            new("A1,A2,A3,A4", Some(..300).Select(p => draw.Row(p.Id, $"{p.Given} {p.Surname}", $"{p.Street}, {p.Town} {p.Postcode}", p.Email, p.Phone))),
            new("B1,B2,B3,B4,B5", Some(100..).Select(p => draw.Row(p.Id, p.Given, p.Surname, p.Street, p.Town, p.Postcode))),
            new("C1,C2,C3,C4", Some(50..350).Select(p => draw.Row(p.Id, p.Given, p.Surname, p.Postcode, p.Email))));

        Assert.Equal(
            ["B1 B1 A1", "B2 B2 A1", "B3 B3 A2", "B4 B4 A2", "B5 B5 A2", "C1 B1 A1", "C2 B2 A1", "C3 B5 A2", "C4 A3 "],
            database.Lines("SELECT Property, Attribute, PartOf FROM er.Properties WHERE Source <> N't0' ORDER BY Property;"));
        (int wrong, int missed) = Firms.Errors(database);
        Assert.Equal(0, wrong);
        Assert.InRange(missed, 0, 10);
        Assert.All(database.Lines("SELECT Value FROM er.GoldenValues WHERE Property IN (N'A1', N'A2');"), whole => Assert.Contains(' ', whole));
    }

    [Theory]
    [InlineData(false, false, "False False", "False False")]
    [InlineData(true, false, "True True", "False False")]
    [InlineData(true, true, "True False", "True False")]
    public void Titles_are_linked_in_the_shape_that_they_have(bool leftRepeats, bool rightRepeats, string left, string right)
    {
        var firms = new Firms(2);
        var books = firms.Names(300).Select((name, book) => (Id: book, Title: $"{name} {firms.Word()}", Press: $"{firms.Word()} {firms.Word()} {firms.Word()}")).ToList();
        DrawnTable Shelf(bool repeats, int first) => new("title,imprint",
        [
            .. books.Select(book => firms.Row(book.Id, book.Title, book.Press)),
            .. books.Skip(first).Take(repeats ? 60 : 0).Select(book => firms.Row(book.Id, book.Title, firms.Slip(book.Press))),
        ]);

        using TestDatabase database = DrawnTable.Resolve(Shelf(leftRepeats, 0), Shelf(rightRepeats, 30));

        Assert.Equal([left, right], database.Lines("SELECT HasDuplicates, IsFollower FROM er.JobSources ORDER BY Position;"));
        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_few_answers_make_a_link_many_to_one()
    {
        var firms = new Firms(3);
        string[] names = firms.Names(300);
        using TestDatabase database = DrawnTable.Resolve(
            new("name", names.Select((name, firm) => firms.Row(firm, name))),
            new("name", [.. names.Select((name, firm) => firms.Row(firm, name)), .. names[..4].Select((name, firm) => firms.Row(firm, firms.Slip(name)))]));
        const string Followers = "SELECT Source FROM er.JobSources WHERE IsFollower = 1;";
        Assert.Empty(database.Lines(Followers));

        for (int firm = 0; firm < 4; firm++)
        {
            database.Execute($"EXEC er.Decide N'job', N'{firm}-{firm}', N'{firm}-{600 + firm}', 1;");
        }

        database.Execute("EXEC er.Learn N'job'; EXEC er.Resolve N'job';");

        Assert.Equal(["t1"], database.Lines(Followers));
        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_link_stays_many_to_one_when_the_rows_that_showed_it_have_been_replaced()
    {
        var firms = new Firms(5);
        string[] names = firms.Names(200);
        object?[][] Payments(int first, int count, int each) =>
            [.. from firm in Enumerable.Range(first, count) from payment in Enumerable.Range(0, each) select firms.Row(firm, firms.Slip(names[firm]))];
        using TestDatabase database = DrawnTable.Resolve(
            new("name", names.Select((name, firm) => firms.Row(firm, name))), new("name", [.. Payments(0, 90, 1), .. Payments(100, 30, 3)]));

        database.Execute("DELETE dbo.T1 WHERE id LIKE N'1__-%';");
        database.BulkInsert("dbo.T1", Payments(150, 30, 3), TestContext.Current.CancellationToken);
        database.Execute("EXEC er.LoadTable N't1', N'dbo.T1'; EXEC er.Resolve N'job'; EXEC er.Score N'job'; EXEC er.Resolve N'job';");

        Assert.Equal(1, database.Scalar<int>("SELECT COUNT(*) FROM er.RunSteps WHERE Step = N'Train';"));
        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_list_of_authors_rules_nothing_out()
    {
        var town = new Townsfolk(4);
        Firms draw = town.Draw;
        var books = draw.Names(200).Select((name, book) => (Id: book, Title: $"{name} {draw.Word()}", Authors: town.Many(2).Select(p => $"{p.Given} {p.Surname}").ToArray())).ToList();

        using TestDatabase database = DrawnTable.Resolve(
            new("F1,F2", books.Select(book => draw.Row(book.Id, string.Join(", ", book.Authors), book.Title))),
            new("F1,F2", books.Select(book => draw.Row(book.Id, string.Join(" and ", Enumerable.Reverse(book.Authors)), book.Title))));

        Assert.Equal((0, 0), Firms.Errors(database));
    }
}
