namespace ER.Benchmarks;

internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    /// <summary>The benchmark data, which lies beside the checkout because it keeps its authors' terms.</summary>
    public static string Shared
    {
        get
        {
            string folder = Path.GetFullPath(Path.Combine(Repository, "..", "shared"));
            return Directory.Exists(folder) ? folder : throw new BenchmarkException($"The benchmark data is not at {folder}.");
        }
    }

    /// <summary>Generated people, kept between runs because large tables take minutes to make.</summary>
    public static string Cache =>
        Environment.GetEnvironmentVariable("ER_BENCHMARK_CACHE") ?? Path.Combine(Path.GetTempPath(), "er-benchmark-cache");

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
