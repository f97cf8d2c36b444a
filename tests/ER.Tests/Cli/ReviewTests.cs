namespace ER.Tests.Cli;

public sealed class ReviewTests : IDisposable
{
    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Answers_are_stored_in_the_queues_order_and_a_sample_gives_a_precision()
    {
        string database = workspace.PathOf("customers.db");
        List<string[]> Select(string query) => [.. Workspace.ParseCsv(workspace.Succeed("sql", query, "--csv", "--db", database).Out).Skip(1)];
        workspace.Succeed("resolve", Workspace.Sample, "--db", database);
        workspace.Input = "q";
        workspace.Succeed("review", "--db", database, "--sample", "5");
        List<string[]> queue = Select("SELECT LeftId, RightId FROM er.ReviewQueue WHERE Reason = N'Sample' ORDER BY Priority;");

        // The input ends before the queue does.
        workspace.Input = "u\ny\nwhat?\ns\ny\nu\nN\n";
        Workspace.Outcome outcome = workspace.Succeed("review", "--db", database, "--by", "steward");

        Assert.Equal(
            [[.. queue[0], "1", "steward", ""], [.. queue[2], "1", "steward", "steward"], [.. queue[2], "0", "steward", ""]],
            Select("SELECT LeftId, RightId, IsSame, DecidedBy, WithdrawnBy FROM er.Decisions ORDER BY DecisionId;"));
        Assert.Contains($"customers {queue[0][0]}", outcome.Out);
        Assert.Contains("last_name", outcome.Out);
        Assert.Contains("1 same, 1 different, 1 skipped.", outcome.Out);
        Assert.Matches(@"Precision +0\.5\b", outcome.Out);
        Assert.Contains("nothing to undo", outcome.Error);
    }

    [Fact]
    public void Review_needs_a_database() => Assert.Contains("--db", workspace.Refuse("review"));
}
