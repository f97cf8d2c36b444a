using System.Globalization;
using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Sets;

/// <summary>Finds sets by name: those of targets.csv, and those derived from them.</summary>
internal static class Catalog
{
    private const string PeopleSet = "people_100k";

    /// <summary>Expands the groups targets, tables, graphs, derived and all. No names means targets.</summary>
    public static string[] Expand(IReadOnlyCollection<string> names) =>
        [.. names.DefaultIfEmpty("targets").SelectMany(Members).Distinct()];

    /// <summary>A set of targets.csv. Generated people are made if the cache lacks them.</summary>
    public static DataSet Open(string name)
    {
        DataSet set = Targets().SingleOrDefault(set => set.Name == name) ?? throw Unknown(name);
        return name == PeopleSet ? set with { Folder = People(100_000).Folder } : set;
    }

    /// <summary>Any set. A derived one is written under the given folder.</summary>
    public static DataSet Open(string name, string derivedFolder) =>
        Recipes.All.TryGetValue(name, out Func<Random, LabelledSet>? recipe)
            ? recipe(new Random(Recipes.Seed)).Write(name, Path.Combine(derivedFolder, name))
            : Open(name);

    public static DataSet People(int rows)
    {
        string name = $"people_{rows}";
        string folder = Path.Combine(Folders.Cache, name);
        if (!Directory.Exists(folder))
        {
            // Made under another name, so that an interrupted run leaves nothing that looks complete.
            Console.Error.WriteLine($"Generating {rows:N0} people in {folder}");
            string unfinished = $"{folder}.{Environment.ProcessId}";
            string generator = Path.Combine(Folders.Shared, "tools", "make_people.py");
            ChildProcess.Run(OperatingSystem.IsWindows() ? "python" : "python3", generator, $"{rows}", unfinished);
            Directory.Move(unfinished, folder);
        }

        return new DataSet(name, folder);
    }

    private static IEnumerable<string> Members(string name) => name switch
    {
        "targets" => Targets().Select(set => set.Name),
        "tables" => Targets().Where(set => !IsGraph(set)).Select(set => set.Name),
        "graphs" => Targets().Where(IsGraph).Select(set => set.Name),
        "derived" => Recipes.All.Keys,
        "all" => Members("targets").Concat(Members("derived")),
        _ => Members("all").Contains(name) ? [name] : throw Unknown(name),
    };

    private static bool IsGraph(DataSet set) => File.Exists(set.InFolder("left.nt"));

    private static IEnumerable<DataSet> Targets() =>
        Csv.ReadColumns(Path.Combine(Folders.Shared, "targets.csv"), "set", "type", "f1", "best_known").Select(row => new DataSet(
            Name: row[0],
            Folder: Path.Combine(Folders.Shared, "data", row[0]),
            Type: row[1] == "" ? null : row[1],
            Target: Figure(row[2]),
            BestKnown: Figure(row[3])));

    private static double? Figure(string text) => text == "" ? null : double.Parse(text, CultureInfo.InvariantCulture);

    private static BenchmarkException Unknown(string name) =>
        new($"No set is named {name}. Choose from targets, tables, graphs, derived, all, {string.Join(", ", Members("all"))}.");
}
