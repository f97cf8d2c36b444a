using System.CommandLine;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>The default command: er resolve on each set, with no options but those given.</summary>
internal static class AccuracyCommand
{
    public static void Configure(Command command)
    {
        var sets = new Argument<string[]>("sets") { Description = $"Sets, folders, or the groups {Catalog.GroupNames}. Default: tables rdf." };
        var keep = new Option<string?>("--keep") { Description = "Keep each set's results under this folder." };
        Option<string[]> settings = SetRunner.SettingsOption();
        command.Add(sets);
        command.Add(keep);
        command.Add(settings);
        command.SetAction(line => Run(Catalog.Expand(line.GetValue(sets) ?? []), line.GetValue(keep), SetRunner.Arguments(line.GetValue(settings))));
    }

    private static int Run(string[] names, string? keepFolder, string[] arguments)
    {
        var table = new MarkdownTable("Set", "Precision", "Recall", "F1", "False pairs", "Doubtful", "ECE", "Brier", "Wall s", "CPU s", "Peak MiB");
        return SetRunner.Run(names, table, firstF1Column: 3, name => [Measure(name, keepFolder, arguments, table)]);
    }

    private static double? Measure(string name, string? keepFolder, string[] arguments, MarkdownTable table)
    {
        using var scratch = new ScratchFolder();
        DataSet set = Catalog.Open(name, scratch.Path);
        string results = keepFolder is null ? scratch.Combine("out") : Path.Combine(keepFolder, set.Name);
        Measurement cost = set.Resolve(results, arguments);

        var truth = new Truth(set);
        var quality = Quality.OfEntities(Path.Combine(results, "entities.csv"), truth);
        var calibration = Calibration.OfLinks(Path.Combine(results, "links.csv"), truth);
        table.Add(
            set.Name, $"{quality.Precision:F4}", $"{quality.Recall:F4}", $"{quality.F1:F4}", $"{quality.FalsePairs:N0}",
            cost.Warned("Doubtful") ? "yes" : "no", $"{calibration?.ExpectedError:F4}", $"{calibration?.Brier:F4}",
            $"{cost.WallSeconds:F1}", $"{cost.CpuSeconds:F1}", $"{cost.PeakMegabytes:N0}");
        return quality.F1;
    }
}
