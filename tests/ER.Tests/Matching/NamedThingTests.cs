namespace ER.Tests.Matching;

/// <summary>Tables that are mostly a name, with no options.</summary>
public class NamedThingTests
{
    [Theory]
    [InlineData("recipient,address,year,fund,amount")]
    [InlineData("c1,c2,c3,c4,c5")]
    public void Columns_that_describe_the_row_are_told_from_those_that_identify_the_thing(string columns)
    {
        var firms = new Firms(1);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Award", columns,
            from firm in firms.Names(80).Select(name => (Name: name, Street: firms.Street())).Index()
            from award in Enumerable.Range(0, 4)
            select firms.Row(firm.Index, firm.Item.Name, firm.Item.Street, 2015 + firms.Next(4), $"Fund{"ABC"[firms.Next(3)]}", $"{500 * (1 + firms.Next(6))}.50"));

        database.Execute("EXEC er.Resolve N'job', N'dbo.Award';");

        const string Usages = "SELECT Usage FROM er.Properties ORDER BY Position;";
        Assert.Equal(["Names", "Identifies", "Describes", "Describes", "Describes"], database.Query(Usages).Rows.Select(row => row[0]));
        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal("Plausible", Verdict(database));

        database.Execute($"EXEC er.SetOption N'job', N'Usage', N'Identifies', @Property = N'{columns.Split(',')[2]}'; EXEC er.Profile N'job';");
        Assert.Equal("Identifies", database.Query(Usages).Rows[2][0]);
    }

    [Fact]
    public void Rows_take_their_best_partner_in_a_list_also_when_they_come_later_or_are_looked_up()
    {
        var firms = new Firms(2);
        string[] names = firms.Names(60);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Vendor", "name", names.Select((name, firm) => firms.Row(firm, name)));
        Firms.Load(database, "dbo.Payment", "payee",
            from firm in Enumerable.Range(0, 40) from payment in Enumerable.Range(0, firm == 0 ? 30 : 3) select firms.Row(firm, firms.Slip(names[firm])));
        const string Resolve = "EXEC er.Resolve N'job', N'dbo.Payment', N'dbo.Vendor';";

        database.Execute(Resolve);

        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal([true, false], database.Query("SELECT IsFollower FROM er.JobSources ORDER BY Position;").Rows.Select(row => row[0]));

        string late = firms.Slip(names[50]);
        var found = database.Query("EXEC er.FindMatches N'job', @Record, 1, N'dbo.Payment';", ("@Record", $$"""{"payee": "{{late}}"}""")).Rows[0];
        database.Execute("INSERT dbo.Payment VALUES (N'50-late', @Late);" + Resolve, ("@Late", late));

        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal(1, database.Scalar<int>("SELECT COUNT(*) FROM er.RunSteps WHERE Step = N'Train';"));
        Assert.Equal(("50", true), (Firms.FirmOf(found[5]), found[3]));
        Assert.Equal(database.Scalar<double>("SELECT Score FROM er.Links WHERE LeftId = N'50-late';"), (double)found[2]!, tolerance: 0.01);
    }

    [Fact]
    public void The_rows_of_a_declared_reference_never_merge_even_when_they_are_copies()
    {
        var firms = new Firms(3);
        string[] names = firms.Names(12);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Vendor", "name", [.. names.Select((name, firm) => firms.Row(firm, name)), firms.Row(99, names[11])]);
        Firms.Load(database, "dbo.Payment", "payee", [firms.Row(0, names[0]), firms.Row(0, firms.Slip(names[0])), firms.Row(1, names[1])]);
        database.Execute("""
            EXEC er.LoadTable N'payments', N'dbo.Payment'; EXEC er.LoadTable N'vendors', N'dbo.Vendor';
            EXEC er.CreateJob N'job'; EXEC er.AddSource N'job', N'payments'; EXEC er.AddSource N'job', N'vendors';
            EXEC er.SetOption N'job', N'Reference', N'Yes', N'vendors';
            EXEC er.Resolve N'job';
            """);

        Assert.Equal((0, 0), Firms.Errors(database));

        database.Execute("EXEC er.SetOption N'job', N'Reference', N'Yes';");
        Assert.Equal(51450, Assert.Throws<DatabaseException>(() => database.Execute("EXEC er.Resolve N'job';")).Number);
    }

    [Theory]
    [InlineData("note")]
    [InlineData("street")]
    public void A_large_entity_comes_out_whole_when_hundreds_of_rows_share_a_spelling_and_others_vary_it(string column)
    {
        // Its rows are all different: each has a note of its own and some a slip in the name, or each has a slip in the street.
        var firms = new Firms(4);
        string[] names = firms.Names(150);
        string street = $"{firms.Word()} {firms.Word()} Street";
        string Other(int firm) => column == "note" ? string.Join(' ', Enumerable.Range(0, 7).Select(_ => firms.Word()))
            : firm == 0 ? $"12 {firms.Slip(street)}" : firms.Street();
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", $"name,{column}",
        [
            .. names.Select((name, firm) => firms.Row(firm, name, Other(firm))),
            .. Enumerable.Range(0, 400).Select(row => firms.Row(0, row < 300 || column == "street" ? names[0] : firms.Slip(names[0]), Other(0))),
        ]);

        database.Execute("EXEC er.Resolve N'job', N'dbo.Firm';");

        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_run_whose_evidence_disagrees_is_called_doubtful()
    {
        // Everything agrees but the names, so either these are the same firms or the other columns are their agent's.
        var firms = new Firms(5);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", "name,street,phone,email",
            from agent in Enumerable.Range(0, 60).Select(agent => (Street: firms.Street(), Phone: $"555-{100 + firms.Next(900)}-{1000 + firms.Next(9000)}", Mail: $"{firms.Word()}@mail.example"))
            from client in Enumerable.Range(0, 3)
            select firms.Row(0, $"{firms.Word()} {firms.Word()}", agent.Street, agent.Phone, agent.Mail));
        var messages = new List<string>();
        database.Message += messages.Add;

        database.Execute("EXEC er.Resolve N'job', N'dbo.Firm';");

        Assert.Equal("Doubtful", Verdict(database));
        Assert.Contains(messages, message => message.Contains("Doubtful", StringComparison.Ordinal));
    }

    [Fact]
    public void A_full_name_and_birth_date_meet_their_parts_beside_other_names_and_dates()
    {
        // The register's other dates are more like the members' birthdays than its own birthdays are.
        var firms = new Firms(6);
        string[] given = ["James", "Mary", "Robert", "Linda", "David", "Susan", "Peter", "Laura", "Daniel", "Emma"];
        var people = Enumerable.Range(0, 300)
            .Select(id => (Id: id, Given: given[firms.Next(10)], Surname: firms.Word(), Year: (id < 100 ? 1980 : 1900) + firms.Next(20), Month: 1 + firms.Next(12), Day: 1 + firms.Next(28)))
            .ToList();
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Member", "MemberName,BirthDate",
            people.Take(100).Select(p => firms.Row(p.Id, $"{p.Given} {p.Surname}", $"{p.Year}-{p.Month:00}-{p.Day:00}")));
        Firms.Load(database, "dbo.Register", "birthYear,birthMonth,birthDay,firstName,lastName,givenNames,joined",
            people.Select(p => firms.Row(
                p.Id, p.Year, p.Month, p.Day, p.Given, p.Surname, $"{p.Given} {given[firms.Next(10)]}", $"{1980 + firms.Next(20)}-0{1 + firms.Next(9)}-1{firms.Next(10)}")));

        database.Execute("EXEC er.Resolve N'job', N'dbo.Member', N'dbo.Register';");

        Assert.Equal("BirthDate", database.Scalar<string>("SELECT ComparedAs FROM er.Properties WHERE Property = N'birthYear';"));
        Assert.Equal((0, 0), Firms.Errors(database));
    }

    [Fact]
    public void A_link_that_finds_nothing_is_called_doubtful()
    {
        var firms = new Firms(7);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Ours", "name", firms.Names(300).Select((name, firm) => firms.Row(firm, name)));
        Firms.Load(database, "dbo.Theirs", "name", firms.Names(300).Select((name, firm) => firms.Row(1000 + firm, name)));

        database.Execute("EXEC er.Resolve N'job', N'dbo.Ours', N'dbo.Theirs';");

        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal("Doubtful", Verdict(database));
    }

    private static string? Verdict(IDatabase database) =>
        database.Scalar<string>("SELECT FindingId FROM er.Findings WHERE FindingId IN (N'Doubtful', N'Plausible');");
}
