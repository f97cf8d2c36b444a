using ER.Benchmarks.Derived;
using ER.Benchmarks.Generated;

namespace ER.Benchmarks.Sets;

/// <summary>Finds sets by name: the public ones, the generated ones, those derived from them, and any folder laid out as they are.</summary>
internal static class Catalog
{
    private const string PeopleSet = "people_100k";
    private const string CompaniesSet = "companies_100k";

    private static readonly OrderedDictionary<string, Func<IEnumerable<string>>> Groups = new()
    {
        ["tables"] = () => Names([.. PublicSet.Synthetic, .. PublicSet.Classic]).Append(PeopleSet),
        ["corpus"] = () => Names(PublicSet.Corpus),
        ["real"] = () => Names([.. PublicSet.Classic, .. PublicSet.Corpus]),
        ["rdf"] = () => Names(PublicSet.Graphs),
        ["generated"] = () => [PeopleSet, CompaniesSet],
        ["derived"] = () => Recipes.All.Keys,
        ["all"] = () => [.. Names(PublicSet.All), PeopleSet, CompaniesSet, .. Recipes.All.Keys],
    };

    public static string GroupNames => string.Join(", ", Groups.Keys);

    /// <summary>Replaces each group by its sets. No names means tables and rdf.</summary>
    public static string[] Expand(IReadOnlyCollection<string> names) =>
        [.. (names.Count == 0 ? ["tables", "rdf"] : names).SelectMany(Members).Distinct()];

    /// <summary>A set that is not derived. A generated one is made if the cache lacks it.</summary>
    public static DataSet Open(string name) => name switch
    {
        PeopleSet => People(100_000) with { Name = name },
        CompaniesSet => Companies(100_000) with { Name = name },
        _ when PublicSet.All.SingleOrDefault(set => set.Name == name) is { } set => new DataSet(name, Folders.OfSet(name), set.Type).Checked(),
        _ when Directory.Exists(name) => DataSet.At(name),
        _ => throw Unknown(name),
    };

    /// <summary>Any set. A derived one is written under the given folder.</summary>
    public static DataSet Open(string name, string derivedFolder) =>
        Recipes.All.TryGetValue(name, out Func<Random, LabelledSet>? recipe)
            ? recipe(new Random(Recipes.Seed)).Write(name, Path.Combine(derivedFolder, name))
            : Open(name);

    public static DataSet People(int rows) => GeneratedSet.Open("people", rows, Generated.People.Columns, Generated.People.Entities);

    public static DataSet Companies(int rows) => GeneratedSet.Open("companies", rows, CompanyNames.Columns, CompanyNames.Entities);

    public static DataSet Products(int rows) => GeneratedSet.Open("products", rows, ProductTitles.Columns, ProductTitles.Entities);

    private static IEnumerable<string> Members(string name) =>
        Groups.TryGetValue(name, out Func<IEnumerable<string>>? members) ? members()
        : Members("all").Contains(name) || Directory.Exists(name) ? [name]
        : throw Unknown(name);

    private static IEnumerable<string> Names(PublicSet[] sets) => sets.Select(set => set.Name);

    private static BenchmarkException Unknown(string name) =>
        new($"No set or folder is named {name}. The groups are {GroupNames}. The sets are {string.Join(", ", Members("all"))}.");
}
