using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Derived;

/// <summary>
/// Harder tables, made from the open ones, which show whether the defaults hold beyond the sets that they were chosen on.
/// </summary>
internal static class Recipes
{
    public const int Seed = 1;

    private const double Tenth = 0.1;

    public static OrderedDictionary<string, Func<Random, LabelledSet>> All { get; } = new()
    {
        // One column only.
        ["cora-title"] = _ => Read("cora").Each(table => table.Keep("title")),
        ["abt-buy-name"] = _ => Read("abt-buy").Each(table => table.Keep("name")),
        ["organisations-name"] = random => Suppliers(random).Each(table => table.Keep("name")),

        ["nyc-funding-name"] = _ => Read("nyc-funding").Each(table => table.Keep("name")),
        ["cameras-title"] = _ => Read("cameras").Each(table => table.Keep("description")),
        ["fodors-zagats-name"] = _ => Read("fodors-zagats").Each(table => table.Keep("name")),
        ["dblp-acm-title"] = _ => Read("dblp-acm").Each(table => table.Keep("title")),

        // A name and its place.
        ["organisations-city"] = random => Suppliers(random).Each(table => table.Keep("name", "city")),
        ["fodors-zagats-city"] = _ => Read("fodors-zagats").Each(table => table.Keep("name", "city")),

        // Every column merged into one of free text.
        ["febrl3-text"] = _ => Read("febrl3").Each(table => table.MergeAll()),
        ["cora-text"] = _ => Read("cora").Each(table => table.MergeAll()),
        ["dblp-acm-text"] = _ => Read("dblp-acm").Each(table => table.MergeAll()),

        // A tenth of the duplicates, and none.
        ["febrl3-few"] = random => Read("febrl3").KeepDuplicates(Tenth, random),
        ["historical-few"] = random => Read("historical_50k").KeepDuplicates(Tenth, random),
        ["people-few"] = random => People().KeepDuplicates(Tenth, random),
        ["nyc-funding-few"] = random => Read("nyc-funding").KeepDuplicates(0.02, random),
        ["geo-settlements-few"] = random => Read("geo-settlements").KeepDuplicates(Tenth, random),
        ["cameras-few"] = random => Read("cameras").KeepDuplicates(0.04, random),
        ["febrl3-none"] = random => Read("febrl3").KeepDuplicates(0, random),
        ["historical-none"] = random => Read("historical_50k").KeepDuplicates(0, random),
        ["people-none"] = random => People().KeepDuplicates(0, random),

        // Most records have no partner.
        ["febrl4-sparse"] = random => Read("febrl4").KeepPartners(Tenth, random),
        ["dblp-acm-sparse"] = random => Read("dblp-acm").KeepPartners(Tenth, random),
        ["ofac-organisations-sparse"] = random => Read("ofac-organisations").KeepPartners(Tenth, random),
        ["abt-buy-sparse"] = random => Read("abt-buy").KeepPartners(Tenth, random),

        // Columns renamed and shuffled, split and merged.
        ["febrl4-renamed"] = random => Disguise(Read("febrl4"), random),
        ["abt-buy-renamed"] = random => Disguise(Read("abt-buy"), random),
        ["febrl4-reshaped"] = random => Disguise(ReshapeRight(Read("febrl4")), random),
        ["fake_1000-split-dates"] = _ => Read("fake_1000").Each(table => table.SplitDate("dob")),
        ["febrl3-few-split-dates"] = random => Read("febrl3").KeepDuplicates(Tenth, random)
            .Each(table => table.Keep("given_name", "surname", "date_of_birth").SplitDate("date_of_birth")),

        // Other shapes.
        ["febrl3-three-sources"] = random => Read("febrl3").DealToThreeSources(random),
        ["febrl4-large-entities"] = random => Read("febrl4").GrowEntities(entities: 1500, largest: 600, random),
        ["organisations"] = Suppliers,
    };

    /// <summary>The family of a public set, or of the one that a derived set is made from. Generated suppliers are organisations.</summary>
    public static string Family(string name) =>
        PublicSet.All.FirstOrDefault(set => name.StartsWith(set.Name, StringComparison.Ordinal))?.Family ?? "organisations";

    private static LabelledSet Read(string name) => LabelledSet.Read(Catalog.Open(name));

    private static LabelledSet People() => LabelledSet.Read(Catalog.People(20_000));

    private static LabelledSet Suppliers(Random random) => Organisations.Generate(4000, random);

    private static LabelledSet Disguise(LabelledSet set, Random random) =>
        new(set.Sources[0].Disguise("a", random), set.Sources[1].Disguise("b", random));

    private static LabelledSet ReshapeRight(LabelledSet febrl) => new(
        febrl.Sources[0],
        febrl.Sources[1]
            .Merge("name", "given_name", "surname")
            .Merge("address", "street_number", "address_1", "address_2")
            .SplitDate("date_of_birth"));
}
