using System.Text.Json.Nodes;

namespace ER.Tests.Operations;

public sealed class JobTransferTests(TunedJob tuned) : IClassFixture<TunedJob>
{
    private static readonly string[] Settings =
    [
        "SELECT Name, Property, Value, IIF(Source IS NULL, 0, 1) FROM er.Options WHERE Job = @Job ORDER BY Name, Property",
        "SELECT Kind, KeyName, PartNumber, Property, Transform, Length, Reliability FROM er.Keys WHERE Job = @Job ORDER BY Kind, KeyName, PartNumber",
        "SELECT Kind, Term, Means FROM er.Synonyms WHERE IsShipped = 0 ORDER BY Term",
        "SELECT RuleNumber, Weight, Origin FROM er.Rules WHERE Job = @Job ORDER BY RuleNumber",
        "SELECT LeftId, RightId, IsSame, DecidedBy, DecidedAt FROM er.Decisions WHERE Job = @Job AND WithdrawnAt IS NULL ORDER BY DecisionId",
    ];

    private const string Candidates = "SELECT LeftId, RightId FROM er.CandidatePairs WHERE Job = @Job ORDER BY LeftId, RightId";

    private IDatabase Production => tuned.Production;

    [Fact]
    public void An_imported_job_has_the_same_settings_and_gives_the_same_entities()
    {
        tuned.Import("same", tuned.Json);
        Production.Execute("EXEC er.Resolve N'same';");

        Assert.All(Settings.Append(Candidates), query => Assert.Equal(Read(tuned.Development, "customers", query), Read(Production, "same", query)));
        Assert.Equal(tuned.Development.EntityIds().Pairs(), Production.EntityIds("same").Pairs());
    }

    [Fact]
    public void What_was_learnt_travels_without_the_decisions_and_importing_it_again_leaves_the_job_up_to_date()
    {
        const string Weights = """
            SELECT w.Feature, ROUND(w.Weight, 9) FROM er_internal.LearntWeight AS w JOIN er_internal.Job AS j ON j.JobId = w.JobId
            WHERE j.Name = @Job ORDER BY w.Feature
            """;
        const string Scores = "SELECT LeftId, RightId, ROUND(Score, 4), DroppedBy FROM er.CandidatePairs WHERE Job = @Job ORDER BY LeftId, RightId";
        string json = TunedJob.Export(tuned.Development, "customers", withDecisions: false);

        tuned.Import("taught", json);
        Production.Execute("EXEC er.Resolve N'taught';");
        tuned.Import("taught", json);

        Assert.DoesNotContain(tuned.Ids[0], json);
        Assert.NotEmpty(Read(Production, "taught", Weights));
        Assert.Equal(Read(tuned.Development, "customers", Weights), Read(Production, "taught", Weights));
        Assert.Equal(Read(tuned.Development, "customers", Scores), Read(Production, "taught", Scores));
        Assert.Equal(["Publish"], Read(Production, "taught", "SELECT CompletedStage FROM er.Jobs WHERE Job = @Job"));
    }

    [Fact]
    public void Settings_are_replaced_while_the_jobs_own_decisions_and_withdrawals_stay()
    {
        Production.Execute(
            """
            EXEC er.CreateJob N'own'; EXEC er.AddSource N'own', N'dbo.Client';
            EXEC er.SetOption N'own', N'Weight', N'2', NULL, N'city'; EXEC er.AddBlockingKey N'own', N'zip', N'zip'; EXEC er.SetRule N'own', 5, 1;
            EXEC er.Decide N'own', @Left, @Right, 1;
            """,
            ("@Left", tuned.Ids[5]), ("@Right", tuned.Ids[6]));

        tuned.Import("own", tuned.Json);
        Production.Execute("EXEC er.Decide N'own', @Left, @Right, NULL;", ("@Left", tuned.Ids[0]), ("@Right", tuned.Ids[1]));
        tuned.Import("own", tuned.Json);

        Assert.All(Settings[..^1], query => Assert.Equal(Read(tuned.Development, "customers", query), Read(Production, "own", query)));
        Assert.Equal([tuned.Ids[5], tuned.Ids[0]], Read(Production, "own", Settings[^1]).Select(line => line.Split(' ')[0]));
    }

    [Fact]
    public void Decisions_that_contradict_the_jobs_own_through_a_third_record_refuse_the_whole_file()
    {
        Production.Execute(
            "EXEC er.CreateJob N'torn'; EXEC er.AddSource N'torn', N'dbo.Client'; EXEC er.Decide N'torn', @Left, @Right, 1;",
            ("@Left", tuned.Ids[1]), ("@Right", tuned.Ids[^1]));
        string before = TunedJob.Export(Production, "torn");

        Assert.Equal(51607, Assert.Throws<DatabaseException>(() => tuned.Import("torn", tuned.Json)).Number);
        Assert.Equal(before, TunedJob.Export(Production, "torn"));
    }

    [Fact]
    public void A_decision_outlasts_a_changed_value_unless_ids_are_row_numbers_and_never_moves_to_whoever_has_the_id_here()
    {
        const string Decided = "SELECT LeftId, RightId FROM er.Decisions WHERE Job = @Job";
        Production.CreateCustomers(
            Warehouse.Customers.Where(row => row[0] == tuned.Ids[0] || row[0] == tuned.Ids[1]).Append(Warehouse.Newcomer(tuned.Ids[^1])), "dbo.Later");
        Production.Execute("UPDATE dbo.Later SET city = N'Elsewhere'; EXEC er.LoadTable N'later', N'dbo.Later';");
        Production.Execute("EXEC er.CreateJob N'rows'; EXEC er.AddSource N'rows', N'later'; EXEC er.SetOption N'rows', N'Ids', N'RowNumbers', N'later';");

        tuned.Import("rows", tuned.Json, """{"dbo.Customer": "later"}""");
        tuned.Import("later", tuned.Json, """{"dbo.Customer": "later"}""");

        Assert.Equal([$"{tuned.Ids[1]} {tuned.Ids[0]}"], Read(Production, "later", Decided));
        Assert.Empty(Read(Production, "rows", Decided));
    }

    [Theory]
    [InlineData(51602, "\"version\": 1", "\"version\": 2, \"novelty\": []")]
    [InlineData(51601, "\"version\": 1,", "")]
    [InlineData(51601, "er-job", "other")]
    [InlineData(51601, "\n}", "")]
    [InlineData(51601, "\"rules\"", "\"rulez\"")]
    [InlineData(51601, "\"rules\"", "\"options\"")]
    [InlineData(51601, "\"rules\": [", "\"rules\": [7, ")]
    [InlineData(51601, "\"window\": 4", "\"window\": \"4\"")]
    [InlineData(51601, "\"window\": 4", "\"window\": 4.5")]
    [InlineData(51601, "\"window\": 4", "\"window\": 4, \"window\": 5")]
    [InlineData(51601, "\"window\": 4", "\"window\": 4000000000")]
    [InlineData(51601, "\"decidedAt\": \"", "\"decidedAt\": \"x")]
    [InlineData(51603, "7.25", "7.26")]
    [InlineData(51603, "\"isSame\": false", "\"isSame\": true")]
    public void A_damaged_or_newer_file_is_refused(int error, string whole, string damaged) => AssertRefused(error, Replace(tuned.Json, whole, damaged));

    [Theory]
    [InlineData(51022, "\"0.6\"", "\"6\"")]
    [InlineData(51005, "\"last_name\"", "\"surname\"")]
    [InlineData(51104, "\"window\": 4", "\"window\": 1")]
    [InlineData(51105, "\"MinHash\"", "\"Guess\"")]
    [InlineData(51221, "7.25", "-1")]
    [InlineData(51601, "\"leftSource\": \"dbo.Customer\"", "\"leftSource\": \"other\"")]
    public void An_edited_file_is_checked_as_the_calls_would_be(int error, string whole, string edited)
    {
        JsonNode file = JsonNode.Parse(Replace(tuned.Json, whole, edited))!;
        file["checksum"] = "none";

        AssertRefused(error, file.ToJsonString());
    }

    [Theory]
    [InlineData(51605, null)]
    [InlineData(51604, """{"Customer": "dbo.Client"}""")]
    [InlineData(51604, """{"dbo.Customer": 1}""")]
    [InlineData(51604, "dbo.Client")]
    public void A_source_must_be_loaded_under_the_name_given(int error, string? sources) => AssertRefused(error, tuned.Json, sources);

    [Fact]
    public void A_job_with_another_source_is_not_given_a_second()
    {
        Production.Execute("EXEC er.CreateJob N'busy'; EXEC er.AddSource N'busy', N'other';");

        Assert.Equal(51606, Assert.Throws<DatabaseException>(() => tuned.Import("busy", tuned.Json)).Number);
    }

    [Fact]
    public void A_file_may_be_laid_out_afresh()
    {
        var reversed = new JsonObject(JsonNode.Parse(tuned.Json)!.AsObject().Reverse().Select(member => KeyValuePair.Create(member.Key, member.Value!.DeepClone()))!);

        tuned.Import("tidied", reversed.ToJsonString());

        Assert.Equal(Read(tuned.Development, "customers", Settings[0]), Read(Production, "tidied", Settings[0]));
    }

    private static List<string> Read(IDatabase database, string job, string query) =>
        [.. database.Query(query, ("@Job", job)).Rows.Select(row => string.Join(' ', row))];

    private static string Replace(string json, string old, string fresh)
    {
        Assert.Contains(old, json);
        return json.Replace(old, fresh, StringComparison.Ordinal);
    }

    private void AssertRefused(int error, string json, string? sources = TunedJob.Renaming)
    {
        DatabaseException refusal = Assert.Throws<DatabaseException>(() => tuned.Import("refused", json, sources));

        Assert.True(refusal.Number == error, $"{refusal.Number}: {refusal.Message}");
        Assert.Empty(Read(Production, "refused", "SELECT Job FROM er.Jobs WHERE Job = @Job"));
    }
}
