using System.Text.RegularExpressions;
using ER.Cli;

namespace ER.Tests.Cli;

[Collection(nameof(ResolvedSample))]
public sealed partial class ReviewTests : IDisposable
{
    private readonly Workspace workspace = new();
    private readonly string database;

    public ReviewTests(ResolvedSample sample) => File.Copy(sample.Database, database = workspace.PathOf("customers.db"));

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Answers_are_stored_in_the_queues_order_and_a_sample_gives_a_precision()
    {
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
    public void It_learns_from_every_two_answers_and_says_when_they_have_stopped_changing_the_result()
    {
        using var screen = new StringWriter();
        using var steward = new TruthfulSteward(screen);

        Assert.Equal(0, ErCommand.Run(["review", "--db", database], new Terminal(screen, TextWriter.Null, steward)));

        List<string[]> rounds = Select("SELECT Answers, IsSettled, LinksGained, LinksLost FROM er.LearningRounds ORDER BY Round;");
        Assert.Equal(rounds.Select((_, i) => $"{2 * (i + 1)} {(i == rounds.Count - 1 ? 1 : 0)}"), rounds.Select(round => $"{round[0]} {round[1]}"));
        Assert.Matches($"{rounds[^1][0]} answers: {rounds[^1][2]} links? gained and {rounds[^1][3]} lost.*\\s+More answers have stopped", screen.ToString());
    }

    [Fact]
    public void Review_needs_a_database() => Assert.Contains("--db", workspace.Refuse("review"));

    [Fact]
    public void A_port_needs_the_page() => Assert.Contains("--web", workspace.Refuse("review", "--port", "8080", "--db", database));

    [GeneratedRegex(@"customers (C\d+) +customers (C\d+)", RegexOptions.RightToLeft)]
    private static partial Regex LastPair();

    private List<string[]> Select(string query) => [.. Workspace.ParseCsv(workspace.Succeed("sql", query, "--csv", "--db", database).Out).Skip(1)];

    /// <summary>Answers what is on the screen from the sample's truth, until told that it can stop.</summary>
    private sealed class TruthfulSteward(StringWriter screen) : TextReader
    {
        private readonly HashSet<string> truth = [.. File.ReadLines(Workspace.SampleTruth)];
        private int answersLeft = 80;

        public override string ReadLine()
        {
            string shown = screen.ToString();
            GroupCollection ids = LastPair().Match(shown).Groups;
            return shown.Contains("You can stop") || answersLeft-- == 0 ? "q"
                : truth.Contains($"{ids[1]},{ids[2]}") || truth.Contains($"{ids[2]},{ids[1]}") ? "y" : "n";
        }
    }
}
