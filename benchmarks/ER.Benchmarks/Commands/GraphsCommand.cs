using System.CommandLine;
using System.Globalization;
using ER.Benchmarks.Derived;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>Measures what each part of graph matching adds, and how the default stands up to changed graphs.</summary>
internal sealed class GraphsCommand : IBenchmarkCommand
{
    private static readonly string[] SmallSets = ["oaei-person1", "oaei-person2", "oaei-restaurant", "doremus-ht"];

    private static readonly (string Name, string[] Options)[] Ablations =
    [
        ("Local only", ["Depth=1", "Collective=No"]),
        ("Plus graph features", ["Collective=No"]),
        ("Plus collective rules", []),
    ];

    private static readonly (string Name, string[] Options)[] Neighborhoods =
    [
        ("every path", ["PruneContext=No"]),
        ("pruned", []),
        ("pruned, history", ["FilterByHistory=Yes"]),
        ("pruned, combined", ["CombineProperties=Yes"]),
    ];

    public Command Create()
    {
        var only = new Option<string[]>("--only") { Description = "A variant to run. Repeatable. Default: all." };
        only.AcceptOnlyFromAmong([.. GraphVariants.All.Select(variant => variant.Name)]);
        Command variants = Subcommand(
            "variants", "The default method on changed copies of the graphs.", SmallSets, (sets, line) => CompareVariants(sets, line.GetValue(only)));
        variants.Add(only);

        return new("graphs", "Measure the parts of graph matching.")
        {
            Subcommand("ablation", "Local values, then graph features, then collective rules.", ["dbp15k-fr-en"], (sets, _) => Ablate(sets)),
            Subcommand(
                "neighborhood", "The method Neighborhood, with and without each of its devices.", SmallSets, (sets, _) => CompareNeighborhoods(sets)),
            variants,
        };
    }

    private static Command Subcommand(string name, string description, string[] defaults, Action<IEnumerable<DataSet>, ParseResult> run)
    {
        var sets = new Argument<string[]>("sets") { Description = "Pairs of graphs.", DefaultValueFactory = _ => defaults };
        var command = new Command(name, description) { sets };
        command.SetAction(line => run(line.GetRequiredValue(sets).Select(set => Catalog.Open(set)), line));
        return command;
    }

    private static void Ablate(IEnumerable<DataSet> sets)
    {
        var table = new MarkdownTable("Set and evidence", "Precision", "Recall", "F1", "Wall s", "CPU s");
        foreach (DataSet set in sets)
        {
            foreach ((string name, string[] options) in Ablations)
            {
                using var scratch = new ScratchFolder();
                (Quality quality, Measurement cost) = Resolve(set, scratch, SetRunner.Arguments(options));
                table.Add([$"{set.Name}: {name}", .. Figures(quality), Format(cost.WallSeconds, "F0"), Format(cost.CpuSeconds, "F0")]);
            }
        }
    }

    private static void CompareNeighborhoods(IEnumerable<DataSet> sets)
    {
        const string Comparisons =
            "SELECT LEFT(Finding, CHARINDEX(N' ', Finding) - 1) AS Comparisons FROM er.Findings WHERE FindingId = N'PathComparisons';";
        var table = new MarkdownTable("Set and setting", "Precision", "Recall", "F1", "Path comparisons");
        foreach (DataSet set in sets)
        {
            foreach ((string name, string[] options) in Neighborhoods)
            {
                using var scratch = new ScratchFolder();
                string[] database = ["--db", scratch.Combine("er.db")];
                (Quality quality, _) = Resolve(set, scratch, [.. database, .. SetRunner.Arguments(["ScoreMethod=Neighborhood", .. options])]);
                string compared = ChildProcess.Er(["sql", Comparisons, "--csv", .. database]).Output.Trim().Split('\n')[^1];
                table.Add([$"{set.Name}: {name}", .. Figures(quality), compared]);
            }
        }
    }

    private static void CompareVariants(IEnumerable<DataSet> sets, string[]? only)
    {
        var chosen = GraphVariants.All.Where(variant => only is null or [] || only.Contains(variant.Name)).ToList();
        var table = new MarkdownTable(["Set", .. chosen.Select(variant => variant.Name)]);
        foreach (DataSet set in sets)
        {
            table.Add([set.Name, .. chosen.Select(variant =>
            {
                using var scratch = new ScratchFolder();
                return Format(Resolve(variant.Derive(set, scratch.Path), scratch, []).Quality.F1, "F3");
            })]);
        }
    }

    private static (Quality Quality, Measurement Cost) Resolve(DataSet set, ScratchFolder scratch, IEnumerable<string> arguments)
    {
        Measurement cost = set.Resolve(scratch.Combine("out"), arguments);
        return (Quality.OfEntities(scratch.Combine("out", "entities.csv"), new Truth(set)), cost);
    }

    private static string?[] Figures(Quality quality) => [Format(quality.Precision, "F3"), Format(quality.Recall, "F3"), Format(quality.F1, "F3")];

    private static string? Format(double? figure, string format) => figure?.ToString(format, CultureInfo.InvariantCulture);
}
