using System.Globalization;

namespace ER.Tests;

/// <summary>The public benchmark sets, which keep their authors' terms and so are not in the repository.</summary>
public static class SharedData
{
    private const string Variable = "ER_BENCHMARK_DATA";

    private static readonly string Folder =
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } folder ? folder : Checkout.PathOf("..", "shared", "data");

    /// <summary>The path of a file or folder in the data folder. Skips the calling test when there is none.</summary>
    public static string PathOf(params string[] parts)
    {
        string path = Path.GetFullPath(Path.Combine([Folder, .. parts]));
        Assert.SkipUnless(Path.Exists(path), $"Needs {string.Join('/', parts)} in the folder that {Variable} names. See docs/benchmarks.md.");
        return path;
    }

    /// <summary>The least F1 that a set may have.</summary>
    public static double FloorOf(string set) => double.Parse(
        File.ReadLines(Checkout.PathOf("benchmarks", "floors.csv")).Select(line => line.Split(',')).Single(row => row[0] == set)[1], CultureInfo.InvariantCulture);
}
