using System.CommandLine;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>The default command: er resolve with no options on each set, beside the set's target.</summary>
internal static class AccuracyCommand
{
    public static void Configure(Command command)
    {
        var sets = new Argument<string[]>("sets") { Description = "Sets, or targets (default), tables, graphs, derived or all." };
        var keep = new Option<string?>("--keep") { Description = "Keep each set's results under this folder." };
        var check = new Option<bool>("--check") { Description = "Exit with 1 if a set misses its target." };
        command.Add(sets);
        command.Add(keep);
        command.Add(check);
        command.SetAction(line => Run(Catalog.Expand(line.GetValue(sets) ?? []), line.GetValue(keep), line.GetValue(check)));
    }

    private static int Run(string[] names, string? keepFolder, bool checkTargets)
    {
        var table = new MarkdownTable(
            "Set", "Precision", "Recall", "F1", "Target", "Best known", "False pairs", "ECE", "Brier", "Wall s", "CPU s", "Peak MiB");
        var missed = new List<string>();
        bool anyFailed = false;
        foreach (string name in names)
        {
            try
            {
                if (!Measure(name, keepFolder, table))
                {
                    missed.Add(name);
                }
            }
            catch (BenchmarkException exception)
            {
                anyFailed = true;
                table.Add(name, "failed");
                Console.Error.WriteLine(exception.Message);
            }
        }

        if (missed.Count > 0)
        {
            Console.WriteLine($"\nBelow target: {string.Join(", ", missed)}.");
        }

        return anyFailed || (checkTargets && missed.Count > 0) ? 1 : 0;
    }

    /// <summary>Adds the set's row, and says whether it reached its target, if it has one.</summary>
    private static bool Measure(string name, string? keepFolder, MarkdownTable table)
    {
        using var scratch = new ScratchFolder();
        DataSet set = Catalog.Open(name, scratch.Path);
        string results = keepFolder is null ? scratch.Combine("out") : Path.Combine(keepFolder, name);
        Measurement cost = set.Resolve(results);

        var truth = new Truth(set);
        var quality = Quality.OfEntities(Path.Combine(results, "entities.csv"), truth);
        var calibration = Calibration.OfLinks(Path.Combine(results, "links.csv"), truth);
        table.Add(
            name, $"{quality.Precision:F4}", $"{quality.Recall:F4}", $"{quality.F1:F4}", $"{set.Target:F3}", $"{set.BestKnown:F3}",
            $"{quality.FalsePairs:N0}", $"{calibration?.ExpectedError:F4}", $"{calibration?.Brier:F4}",
            $"{cost.WallSeconds:F1}", $"{cost.CpuSeconds:F1}", $"{cost.PeakMegabytes:N0}");
        return set.Target is null || quality.F1 >= set.Target;
    }
}
