namespace ER.Tests.Matching;

/// <summary>The loop of resolve, review and resolve, with answers from the truth.</summary>
public class LearningTests
{
    [Fact]
    public void Twenty_answers_overturn_a_confident_model_and_hold_for_later_rows_and_lookups()
    {
        // Rows that differ in nothing but the last column are different things here, which no model could know.
        var firms = new Firms(1);
        string[] names = firms.Names(160);
        string[] streets = [.. names.Select(_ => firms.Street())];
        object?[][] Rows(int firm) =>
        [
            firms.Row(firm, names[firm], streets[firm], "Open"),
            firm % 2 == 0 ? firms.Row(firm, firms.Slip(names[firm]), streets[firm], "Open") : firms.Row(1000 + firm, firms.Slip(names[firm]), streets[firm], "Shut"),
        ];
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", "name,street,status", Enumerable.Range(0, 150).SelectMany(Rows));
        const string Resolve = "EXEC er.Resolve N'job', N'dbo.Firm';";
        const string Unaffected = "SELECT RecordId, EntityId FROM er.Entities WHERE RecordId LIKE N'%[02468]-%' AND RecordId NOT LIKE N'1___-%' ORDER BY 1;";
        database.Execute(Resolve);
        Assert.Equal((75, 0), Firms.Errors(database));
        var ids = database.Query(Unaffected).Rows;

        Answer(database, 20);

        Assert.Equal((75, 0), Firms.Errors(database));
        Assert.True(database.Scalar<int>("SELECT TOP (1) LinksLost FROM er.LearningRounds ORDER BY Round DESC;") > 0);

        database.Execute(Resolve);

        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal(ids, database.Query(Unaffected).Rows);

        database.BulkInsert("dbo.Firm", [.. Enumerable.Range(150, 10).SelectMany(Rows)], TestContext.Current.CancellationToken);
        database.Execute(Resolve);

        Assert.Equal((0, 0), Firms.Errors(database));
        Assert.Equal(1, database.Scalar<int>("SELECT COUNT(*) FROM er.RunSteps WHERE Step = N'Profile';"));
        string probe = firms.Slip(names[2]);
        string[] statuses = ["Open", "Shut"];
        Assert.Equal([true, false], statuses.Select(status => database
            .Query("EXEC er.FindMatches N'job', @Record;", ("@Record", $$"""{"name": "{{probe}}", "street": "{{streets[2]}}", "status": "{{status}}"}"""))
            .Rows.Any(row => row[3] is true)));
    }

    [Fact]
    public void A_sure_model_is_still_questioned_on_both_sides_and_answers_that_agree_change_nothing()
    {
        var firms = new Firms(2);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", "name,street",
            from firm in firms.Names(80).Select(name => (Name: name, Street: firms.Street())).Index()
            from name in new[] { firm.Item.Name, firms.Slip(firm.Item.Name) }
            select firms.Row(firm.Index, name, firm.Item.Street));
        database.Execute("EXEC er.Resolve N'job', N'dbo.Firm';");
        const string Scores = "SELECT LeftId, RightId, Score FROM er.CandidatePairs ORDER BY 1, 2;";
        var before = database.Query(Scores).Rows;

        Assert.Equal([true, false], database.Query("SELECT TOP (2) IsLinked FROM er.ReviewQueue ORDER BY Priority;").Rows.Select(row => row[0]));

        Answer(database, 25);
        database.Execute("EXEC er.Resolve N'job';");
        Assert.Equal(before, database.Query(Scores).Rows);
        Assert.True(database.Scalar<bool>("SELECT TOP (1) IsSettled FROM er.LearningRounds ORDER BY Round DESC;"));
    }

    [Fact]
    public void A_stewards_exceptions_change_only_their_own_entities()
    {
        var firms = new Firms(3);
        using var database = TestDatabase.Create();
        Firms.Load(database, "dbo.Firm", "name,street",
            from firm in firms.Names(80).Select(name => (Name: name, Street: firms.Street())).Index()
            from name in new[] { firm.Item.Name, firms.Slip(firm.Item.Name) }
            select firms.Row(firm.Index, name, firm.Item.Street));
        database.Execute("EXEC er.Resolve N'job', N'dbo.Firm';");
        const string Scores = "SELECT LeftId, RightId, Score FROM er.CandidatePairs ORDER BY 1, 2;";
        var before = database.Query(Scores).Rows;

        // Ten sure links are split, and five pairs of strangers merged.
        foreach (object?[] pair in before.Where(row => (double)row[2]! > 0.9).Take(10).Concat(before.Where(row => (double)row[2]! < 0.05).TakeLast(5)))
        {
            database.Execute("EXEC er.Decide N'job', @Left, @Right, @IsSame;", ("@Left", pair[0]), ("@Right", pair[1]), ("@IsSame", (double)pair[2]! < 0.5));
        }

        database.Execute("EXEC er.Learn N'job'; EXEC er.Resolve N'job';");

        Assert.Equal(15, database.Scalar<int>("SELECT Answers FROM er.LearningRounds;"));
        Assert.Equal(before, database.Query(Scores).Rows);
    }

    [Fact]
    public void A_job_with_no_results_has_nothing_to_learn_about()
    {
        using var database = TestDatabase.Create();
        database.LoadTable("dbo.Firm", [["a"], ["b"]]);
        database.Execute("EXEC er.LoadTable N'firms', N'dbo.Firm'; EXEC er.CreateJob N'job'; EXEC er.AddSource N'job', N'firms';");

        Assert.Equal(51451, Assert.Throws<DatabaseException>(() => database.Execute("EXEC er.Learn N'job';")).Number);
    }

    private static void Answer(IDatabase database, int count)
    {
        for (int given = 0; given < count; given += 5)
        {
            foreach (var pair in database.Query($"SELECT TOP ({Math.Min(5, count - given)}) LeftId, RightId FROM er.ReviewQueue ORDER BY Priority;").Rows)
            {
                database.Execute(
                    "EXEC er.Decide N'job', @Left, @Right, @IsSame;",
                    ("@Left", pair[0]), ("@Right", pair[1]), ("@IsSame", Firms.FirmOf(pair[0]) == Firms.FirmOf(pair[1])));
            }

            database.Execute("EXEC er.Learn N'job';");
        }
    }
}
