using System.CommandLine;
using ER.Benchmarks.Scoring;
using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Commands;

internal sealed class ScaleCommand : IBenchmarkCommand
{
    public Command Create()
    {
        var sizes = new Argument<int[]>("rows")
        {
            Description = "Sizes of the generated table.",
            DefaultValueFactory = _ => [100_000, 1_000_000],
        };
        var skew = new Option<string?>("--skew") { Description = "A column in which a third of the rows get one value." };
        var memory = new Option<string?>("--memory") { Description = "Passed to er resolve." };
        var companies = new Option<bool>("--companies") { Description = "One column of company names, instead of people." };
        var products = new Option<bool>("--products") { Description = "One column of product titles, instead of people." };
        var command = new Command("scale", "Show how time and memory grow with the size of a table.") { sizes, skew, memory, companies, products };
        command.SetAction(line => Run(
            line.GetValue(companies) ? Catalog.Companies : line.GetValue(products) ? Catalog.Products : Catalog.People,
            line.GetRequiredValue(sizes), line.GetValue(skew), line.GetValue(memory)));
        return command;
    }

    private static void Run(Func<int, DataSet> generate, int[] sizes, string? skewedColumn, string? memory)
    {
        var table = new MarkdownTable(
            "Rows", "F1", "Wall s", "CPU s", "Peak MiB", "Rows per s", "Rows grew", "Wall grew", "CPU grew", "Memory grew");
        (int Rows, Measurement Cost)? previous = null;
        foreach (int rows in sizes)
        {
            using var scratch = new ScratchFolder();
            DataSet set = skewedColumn is null ? generate(rows) : Skew(generate(rows), skewedColumn, scratch.Path);
            Measurement cost = set.Resolve(scratch.Combine("out"), memory is null ? [] : ["--memory", memory]);
            var quality = Quality.OfEntities(scratch.Combine("out", "entities.csv"), new Truth(set));
            table.Add(
                $"{rows:N0}", $"{quality.F1:F4}", $"{cost.WallSeconds:F1}", $"{cost.CpuSeconds:F1}", $"{cost.PeakMegabytes:N0}",
                $"{rows / cost.WallSeconds:N0}", $"{(double)rows / previous?.Rows:F1}",
                $"{cost.WallSeconds / previous?.Cost.WallSeconds:F1}", $"{cost.CpuSeconds / previous?.Cost.CpuSeconds:F1}",
                $"{cost.PeakMegabytes / previous?.Cost.PeakMegabytes:F1}");
            previous = (rows, cost);

            // The scorer's memory is not left to compete with the next run.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    // The shared value is one of the column's own, so that no list of placeholders can know it.
    private static DataSet Skew(DataSet set, string column, string folder)
    {
        string original = set.InFolder("left.csv");
        int position = Csv.Position(Csv.Read(original).First(), column, original);
        string shared = Csv.ReadColumns(original, column).First(row => row[0] != "")[0];
        DataSet skewed = set with { Folder = folder };
        Csv.Write(skewed.InFolder("left.csv"), Csv.Read(original).Select((row, number) =>
            number % 3 == 1 ? [.. row[..position], shared, .. row[(position + 1)..]] : row));
        File.Copy(set.InFolder("truth.csv"), skewed.InFolder("truth.csv"));
        return skewed;
    }
}
