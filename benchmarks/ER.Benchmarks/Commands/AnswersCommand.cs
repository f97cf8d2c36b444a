using System.CommandLine;
using ER.Benchmarks.Online;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;
using ER.Data;

namespace ER.Benchmarks.Commands;

/// <summary>Measures the loop of resolve, review, resolve.</summary>
internal sealed class AnswersCommand : IBenchmarkCommand
{
    private const string Job = "job";

    private static readonly int[] Checkpoints = [20, 50];

    public Command Create()
    {
        var sets = new Argument<string[]>("sets") { Description = "Sets, folders or groups.", DefaultValueFactory = _ => ["real"] };
        var wrong = new Option<double>("--wrong") { Description = "The share of answers that are wrong, from 0 to 1." };
        Option<string[]> settings = SetRunner.SettingsOption();
        var command = new Command("answers", "Answer the review queue from the truth, and show F1 after 0, 20 and 50 answers.")
        {
            sets,
            wrong,
            settings,
        };
        command.SetAction(line => Run(Catalog.Expand(line.GetRequiredValue(sets)), line.GetValue(wrong), SetRunner.Arguments(line.GetValue(settings))));
        return command;
    }

    private static int Run(string[] names, double wrongShare, string[] arguments)
    {
        if (wrongShare is not (>= 0 and <= 1))
        {
            throw new BenchmarkException("--wrong takes a share from 0 to 1.");
        }

        var table = new MarkdownTable(
            ["Set", "No answers", .. Checkpoints.Select(count => $"{count} answers"), "Answered", "False pairs before", "False pairs after", "Learn s"]);
        return SetRunner.Run(names, table, firstF1Column: 1, name => Measure(name, wrongShare, arguments, table));
    }

    private static double?[] Measure(string name, double wrongShare, string[] arguments, MarkdownTable table)
    {
        using var scratch = new ScratchFolder();
        DataSet set = Catalog.Open(name, scratch.Path);
        var truth = new Truth(set);
        set.Resolve(scratch.Combine("out"), ["--db", scratch.Combine("er.db"), "--job", Job, .. arguments]);
        List<Quality> results = [Quality.OfEntities(scratch.Combine("out", "entities.csv"), truth)];

        using var steward = new SimulatedSteward(scratch.Combine("er.db"), Job, truth, wrongShare);
        try
        {
            foreach (int count in Checkpoints)
            {
                steward.AnswerUpTo(count);
                results.Add(steward.Resolve());
            }
        }
        catch (DatabaseException exception)
        {
            throw new BenchmarkException($"{name}, after {steward.Answers} answers: error {exception.Number}: {exception.Message}");
        }

        table.Add(
        [
            set.Name, .. results.Select(quality => $"{quality.F1:F4}"), $"{steward.Answers}",
            $"{results[0].FalsePairs:N0}", $"{results[^1].FalsePairs:N0}", $"{steward.MedianLearnSeconds:F2}",
        ]);
        return [.. results.Select(quality => quality.F1)];
    }
}
