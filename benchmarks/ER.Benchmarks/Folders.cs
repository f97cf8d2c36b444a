namespace ER.Benchmarks;

internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    /// <summary>Holds a folder for each public set. The sets keep their authors' terms, so they are not in the repository.</summary>
    public static string Data { get; set; } =
        Environment.GetEnvironmentVariable("ER_BENCHMARK_DATA") is { Length: > 0 } folder ? folder : Path.Combine(Repository, "..", "shared", "data");

    /// <summary>Generated tables, kept between runs because large ones are slow to make.</summary>
    public static string Cache =>
        Environment.GetEnvironmentVariable("ER_BENCHMARK_CACHE") ?? Path.Combine(Path.GetTempPath(), "er-benchmark-cache");

    public static string OfSet(string name)
    {
        string folder = Path.GetFullPath(Path.Combine(Data, name));
        return Directory.Exists(folder)
            ? folder
            : throw new BenchmarkException(
                $"The set {name} is not at {folder}. Name the data folder with --data or ER_BENCHMARK_DATA; docs/benchmarks.md says what it holds.");
    }

    private static string FindRepository()
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "Directory.Build.props")))
            {
                return folder.FullName;
            }
        }

        throw new BenchmarkException("The benchmarks must be run from a checkout of the repository.");
    }
}
