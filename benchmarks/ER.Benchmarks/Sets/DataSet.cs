namespace ER.Benchmarks.Sets;

/// <summary>A folder with left.csv or left.nt, perhaps right and third likewise, and truth.csv.</summary>
/// <param name="Type">The one class of a graph that the truth covers.</param>
internal sealed record DataSet(string Name, string Folder, string? Type = null)
{
    public static readonly string[] SourceNames = ["left", "right", "third"];

    public string[] Files =>
        [.. SourceNames.SelectMany(source => new[] { $"{source}.csv", $"{source}.nt" }).Select(InFolder).Where(File.Exists)];

    /// <summary>The truth of this set omits true pairs, so a pair is judged only if one of its sides occurs there.</summary>
    public bool HasPartialTruth { get; init; } = Name == "dbp15k-fr-en";

    /// <summary>The file of true pairs between two sources, given by their places in <see cref="SourceNames"/>.</summary>
    public static string TruthFile(int first, int second) =>
        second < 2 ? "truth.csv" : $"truth-{SourceNames[first]}-{SourceNames[second]}.csv";

    /// <summary>The pairs of sources that are judged: a lone source with itself, or else each with each other.</summary>
    public static IEnumerable<(int First, int Second)> SourcePairs(int sources) => sources == 1
        ? [(0, 0)]
        : Enumerable.Range(0, sources).SelectMany(second => Enumerable.Range(0, second).Select(first => (first, second)));

    /// <summary>The set in any folder, named after it.</summary>
    public static DataSet At(string folder) => new DataSet(Path.GetFileName(Path.TrimEndingDirectorySeparator(folder)), Path.GetFullPath(folder)).Checked();

    public DataSet Checked() => Files.Length > 0 && File.Exists(InFolder("truth.csv"))
        ? this
        : throw new BenchmarkException($"{Folder} is not a set: it needs left.csv or left.nt, and truth.csv.");

    public string InFolder(string file) => Path.Combine(Folder, file);

    /// <summary>Runs er resolve, with no options but those given.</summary>
    public Measurement Resolve(string outFolder, params IEnumerable<string> options)
    {
        string[] type = Type is null ? [] : ["--type", Type];
        return ChildProcess.Er(["resolve", .. Files, "--out", outFolder, .. type, .. options]);
    }
}
