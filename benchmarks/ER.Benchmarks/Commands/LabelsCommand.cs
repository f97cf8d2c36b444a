using System.CommandLine;
using System.Globalization;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>Trains on some candidate pairs labelled from the truth, and judges the scores of the others before and after.</summary>
internal sealed class LabelsCommand : IBenchmarkCommand
{
    private const double Threshold = 0.5;

    public Command Create()
    {
        var sets = new Argument<string[]>("sets")
        {
            Description = "Sets of tables.",
            DefaultValueFactory = _ => ["fake_1000", "cora", "dblp-acm", "abt-buy", "historical_50k", "organisations"],
        };
        var command = new Command("labels", "Compare er.Train with and without labels, and report calibration over all candidates.") { sets };
        command.SetAction(line => Run(Catalog.Expand(line.GetRequiredValue(sets))));
        return command;
    }

    private static void Run(string[] names)
    {
        var table = new MarkdownTable("Set", "Labels", "Held out", "F1", "F1 with labels", "ECE", "ECE with labels", "Brier", "Brier with labels");
        foreach (string name in names)
        {
            using var scratch = new ScratchFolder();
            DataSet set = Catalog.Open(name, scratch.Path);
            var truth = new Truth(set);
            string database = scratch.Combine("labels.db");
            set.Resolve(scratch.Combine("out"), "--db", database, "--job", "job");

            Dictionary<Pair, double> before = Scores(database, truth, scratch);
            Pair[] labelled = Sample(before.Keys);
            Train(database, labelled, truth, scratch);
            Dictionary<Pair, double> after = Scores(database, truth, scratch);

            Pair[] heldOut = [.. before.Keys.Except(labelled)];
            (double Score, bool IsTrue)[] Judged(Dictionary<Pair, double> scores) =>
                [.. heldOut.Select(pair => (scores.GetValueOrDefault(pair), truth.Contains(pair.Left, pair.Right)))];
            (Calibration? unlabelled, Calibration? taught) = (Calibration.Of(Judged(before)), Calibration.Of(Judged(after)));
            table.Add(
                name, $"{labelled.Length:N0}", $"{heldOut.Length:N0}", $"{F1(Judged(before)):F4}", $"{F1(Judged(after)):F4}",
                $"{unlabelled?.ExpectedError:F4}", $"{taught?.ExpectedError:F4}", $"{unlabelled?.Brier:F4}", $"{taught?.Brier:F4}");
        }
    }

    /// <summary>A fifth of the candidates, and at most 5,000.</summary>
    private static Pair[] Sample(IEnumerable<Pair> candidates)
    {
        Pair[] pairs = [.. candidates];
        new Random(1).Shuffle(pairs);
        return pairs[..Math.Min(pairs.Length / 5, 5000)];
    }

    private static void Train(string database, Pair[] labelled, Truth truth, ScratchFolder scratch)
    {
        string file = scratch.Combine("labels.csv");
        Csv.Write(file, labelled
            .Select(pair => new[] { pair.Left.Source, pair.Left.Id, pair.Right.Source, pair.Right.Id, truth.Contains(pair.Left, pair.Right) ? "1" : "0" })
            .Prepend(["LeftSource", "LeftId", "RightSource", "RightId", "IsMatch"]));
        ChildProcess.Er("load", file, "--table", "dbo.Label", "--db", database);
        ChildProcess.Er("sql", "EXEC er.Train N'job', N'dbo.Label'; EXEC er.Score N'job';", "--db", database);
    }

    private static Dictionary<Pair, double> Scores(string database, Truth truth, ScratchFolder scratch)
    {
        const string Query = "SELECT LeftSource, LeftId, RightSource, RightId, Score FROM er.CandidatePairs ORDER BY 1, 2, 3, 4;";
        string file = scratch.Combine("scores.csv");
        File.WriteAllText(file, ChildProcess.Er("sql", Query, "--csv", "--db", database).Output);
        return Csv.Read(file).Skip(1)
            .Select(row => (Pair: new Pair(new(row[0], row[1]), new(row[2], row[3])), Score: double.Parse(row[4], CultureInfo.InvariantCulture)))
            .Where(scored => truth.Judges(scored.Pair.Left, scored.Pair.Right))
            .ToDictionary(scored => scored.Pair, scored => scored.Score);
    }

    private static double? F1((double Score, bool IsTrue)[] pairs) => new Quality(
        pairs.Count(pair => pair.Score >= Threshold), pairs.Count(pair => pair is { Score: >= Threshold, IsTrue: true }), pairs.Count(pair => pair.IsTrue)).F1;

    private readonly record struct Pair(RecordName Left, RecordName Right);
}
