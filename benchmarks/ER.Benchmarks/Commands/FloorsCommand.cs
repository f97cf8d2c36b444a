using System.CommandLine;
using System.Globalization;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

/// <summary>The guard on accuracy: fails when a set does worse than benchmarks/floors.csv allows.</summary>
internal sealed class FloorsCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var sets = new Argument<string[]>("sets") { Description = $"Sets, folders, or the groups {Catalog.GroupNames}. Default: all that have a floor." };
        var file = new Option<FileInfo>("--floors")
        {
            Description = "A CSV file with the columns set, least_f1 and most_false_pairs.",
            DefaultValueFactory = _ => new FileInfo(Path.Combine(Folders.Repository, "benchmarks", "floors.csv")),
        };
        var command = new Command("floors", "Fail if a set falls under its floor, or cannot be measured.") { sets, file.AcceptExistingOnly() };
        command.SetAction(line => Run(line.GetValue(sets) ?? [], line.GetRequiredValue(file).FullName));
        return command;
    }

    private static int Run(string[] wanted, string file)
    {
        Dictionary<string, Floor> floors = Csv.ReadColumns(file, "set", "least_f1", "most_false_pairs").ToDictionary(row => row[0], row => Floor.Read(row, file));
        string[] names = wanted.Length == 0 ? [.. floors.Keys] : Catalog.Expand(wanted);
        var table = new MarkdownTable("Set", "Precision", "Recall", "F1", "False pairs", "Doubtful", "Floor", "Holds");
        string[] fallen = [.. names.Where(name => !Holds(name, floors, table))];
        Console.WriteLine($"{names.Length - fallen.Length} of {names.Length} sets hold their floors.");
        if (fallen.Length > 0)
        {
            Console.Error.WriteLine($"Under the floor, or not measured: {string.Join(", ", fallen)}");
        }

        return fallen.Length == 0 ? 0 : 1;
    }

    private static bool Holds(string name, Dictionary<string, Floor> floors, MarkdownTable table)
    {
        try
        {
            using var scratch = new ScratchFolder();
            DataSet set = Catalog.Open(name, scratch.Path);
            Floor floor = floors.GetValueOrDefault(set.Name) ?? throw new BenchmarkException($"{set.Name} has no floor.");
            Measurement run = set.Resolve(scratch.Combine("out"));
            var quality = Quality.OfEntities(Path.Combine(scratch.Combine("out"), "entities.csv"), new Truth(set));
            bool holds = floor.IsHeldBy(quality);
            table.Add(
                set.Name, $"{quality.Precision:F4}", $"{quality.Recall:F4}", $"{quality.F1:F4}", $"{quality.FalsePairs:N0}",
                run.Warned("Doubtful") ? "yes" : "no", $"{floor.LeastF1 ?? floor.MostFalsePairs}", holds ? "yes" : "NO");
            return holds;
        }
        catch (BenchmarkException exception)
        {
            table.Add(name, "failed");
            Console.Error.WriteLine(exception.Message);
            return false;
        }
    }

    private sealed record Floor(double? LeastF1, double? MostFalsePairs)
    {
        public static Floor Read(string[] row, string file)
        {
            double? Number(string text) => text.Length == 0 ? null
                : double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number
                : throw new BenchmarkException($"In {file}, {row[0]} has {text}, which is not a number.");

            return (row[1] + row[2]).Length > 0 ? new(Number(row[1]), Number(row[2])) : throw new BenchmarkException($"In {file}, {row[0]} has no figure.");
        }

        public bool IsHeldBy(Quality quality) => (LeastF1 is null || quality.F1 >= LeastF1) && (MostFalsePairs is null || quality.FalsePairs <= MostFalsePairs);
    }
}
