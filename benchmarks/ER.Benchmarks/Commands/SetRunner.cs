using System.CommandLine;

namespace ER.Benchmarks.Commands;

/// <summary>What the commands that give a row to each of many sets have in common.</summary>
internal static class SetRunner
{
    public static Option<string[]> SettingsOption() => new("--set") { Description = "Passed to er resolve, as NAME=VALUE. Repeatable." };

    public static string[] Arguments(string[]? settings) => [.. (settings ?? []).SelectMany(setting => new[] { "--set", setting })];

    /// <summary>Measures each set, and ends the table with the mean and the worst of each F1. Returns the exit code.</summary>
    /// <param name="firstF1Column">The place in the table of the first F1 that <paramref name="measure"/> returns.</param>
    /// <param name="measure">Adds the set's row and returns its F1s, which are null for a set with no true pairs.</param>
    public static int Run(string[] names, MarkdownTable table, int firstF1Column, Func<string, double?[]> measure)
    {
        List<double?[]> results = [];
        foreach (string name in names)
        {
            try
            {
                results.Add(measure(name));
            }
            catch (BenchmarkException exception)
            {
                table.Add(name, "failed");
                Console.Error.WriteLine(exception.Message);
            }
        }

        // A mean without the sets that failed would flatter.
        if (results.Count < names.Length)
        {
            return 1;
        }

        double?[][] judged = [.. results.Where(figures => figures[0] is not null)];
        if (judged.Length > 1)
        {
            Summarise($"Mean of {judged.Length}", Enumerable.Average);
            Summarise("Worst", Enumerable.Min);
        }

        return 0;

        void Summarise(string name, Func<IEnumerable<double?>, double?> summary) => table.Add(
            [name, .. new string?[firstF1Column - 1], .. judged[0].Select((_, column) => $"{summary(judged.Select(row => row[column])):F4}")]);
    }
}
