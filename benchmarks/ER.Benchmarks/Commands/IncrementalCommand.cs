using System.CommandLine;
using System.Globalization;
using ER.Benchmarks.Online;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

internal sealed class IncrementalCommand : IBenchmarkCommand
{
    private const int LearningRounds = 5;

    /// <summary>The time that the last run spent in its steps. Finding the changes is part of loading, which comes before.</summary>
    private const string WorkQuery = """
        SELECT COALESCE(SUM(DATEDIFF(MILLISECOND, StartedAt, EndedAt)), 0) AS Milliseconds
        FROM er.RunSteps
        WHERE Step <> N'Load' AND RunId = (SELECT MAX(RunId) FROM er.Runs WHERE Command = N'Resolve');
        """;

    public Command Create()
    {
        var sizes = new Argument<int[]>("rows") { Description = "Sizes of the table.", DefaultValueFactory = _ => [100_000] };
        var percent = new Option<double>("--new") { Description = "The percentage of rows that arrive later.", DefaultValueFactory = _ => 5 };
        var noFiles = new Option<bool>("--no-files") { Description = "Time runs that leave the results in the database, and write no files." };
        var command = new Command("incremental", "On generated people, compare a full run with one that adds rows and one with no change, and time er.Learn.")
        {
            sizes,
            percent,
            noFiles,
        };
        command.SetAction(line => Run(line.GetRequiredValue(sizes), line.GetValue(percent), writesFiles: !line.GetValue(noFiles)));
        return command;
    }

    private static void Run(int[] sizes, double percent, bool writesFiles)
    {
        if (percent is not (> 0 and < 100))
        {
            throw new BenchmarkException("--new takes a percentage between 0 and 100.");
        }

        var table = new MarkdownTable(
            "Rows", "New", "Ids kept", "F1", "F1 from nothing", "Work s", "Full work s", "Share", "Wall s", "Full wall s",
            "Unchanged work s", "Unchanged wall s", "Learn s");
        foreach (int rows in sizes)
        {
            using var scratch = new ScratchFolder();
            DataSet all = Catalog.People(rows);

            Outcome before = Resolve(HoldBack(all, percent, scratch.Path), scratch, "nightly.db", "before", writesFiles);
            Outcome after = Resolve(all, scratch, "nightly.db", "after", writesFiles);
            Outcome full = Resolve(all, scratch, "full.db", "full", writesFiles);
            Outcome unchanged = Resolve(all, scratch, "full.db", "unchanged", writesFiles);

            var truth = new Truth(all);
            using var steward = new SimulatedSteward(scratch.Combine("full.db"), "people", truth);
            steward.AnswerUpTo(LearningRounds * SimulatedSteward.AnswersPerRound);
            table.Add(
                $"{rows:N0}", $"{percent}%", $"{100 * ShareOfIdsKept(before, after):F2}%",
                $"{Quality.OfEntities(after.Entities, truth).F1:F4}", $"{Quality.OfEntities(full.Entities, truth).F1:F4}",
                $"{after.WorkSeconds:F2}", $"{full.WorkSeconds:F2}", $"{100 * after.WorkSeconds / full.WorkSeconds:F1}%",
                $"{after.WallSeconds:F1}", $"{full.WallSeconds:F1}",
                $"{unchanged.WorkSeconds:F2}", $"{unchanged.WallSeconds:F1}", $"{steward.MedianLearnSeconds:F2}");
        }
    }

    /// <summary>The table without a random share of its rows, so that many of those have a match among the rest.</summary>
    private static DataSet HoldBack(DataSet all, double percent, string folder)
    {
        var random = new Random(1);
        DataSet earlier = all with { Folder = folder };
        Csv.Write(earlier.InFolder("left.csv"), Csv.Read(all.InFolder("left.csv")).Where((_, line) => line == 0 || 100 * random.NextDouble() >= percent));
        return earlier;
    }

    private static Outcome Resolve(DataSet set, ScratchFolder scratch, string databaseName, string outName, bool writesFiles)
    {
        string database = scratch.Combine(databaseName);
        string[] job = ["--db", database, "--job", "people"];
        Measurement cost = writesFiles ? set.Resolve(scratch.Combine(outName), job) : ChildProcess.Er(["resolve", .. set.Files, .. job]);
        string milliseconds = ChildProcess.Er("sql", WorkQuery, "--csv", "--db", database).Output.Trim().Split('\n')[^1];
        if (!writesFiles)
        {
            ChildProcess.Er(["resolve", "--out", scratch.Combine(outName), .. job]);
        }

        return new Outcome(
            scratch.Combine(outName, "entities.csv"), double.Parse(milliseconds, CultureInfo.InvariantCulture) / 1000, cost.WallSeconds);
    }

    private static double ShareOfIdsKept(Outcome before, Outcome after)
    {
        var now = Csv.ReadColumns(after.Entities, "id", "entity_id").ToDictionary(row => row[0], row => row[1]);
        return Csv.ReadColumns(before.Entities, "id", "entity_id").Average(row => now[row[0]] == row[1] ? 1.0 : 0.0);
    }

    private sealed record Outcome(string Entities, double WorkSeconds, double WallSeconds);
}
