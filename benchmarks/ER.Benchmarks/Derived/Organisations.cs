namespace ER.Benchmarks.Derived;

/// <summary>
/// Invents a supplier table. Names share common words, sister companies share a stem, an address and often a phone,
/// and unrelated firms share office buildings. Duplicates abbreviate, drop the legal form, mistype and move.
/// </summary>
internal sealed class Organisations
{
    private static readonly string[] Syllables =
    [
        "al", "an", "ar", "bel", "bor", "bra", "cal", "cor", "dal", "den", "dor", "el", "fen", "gal", "gor", "hal", "har", "in",
        "kel", "lan", "lin", "mar", "mer", "mon", "nor", "or", "pel", "ran", "ros", "sel", "tan", "tor", "val", "ver", "wes",
        "zen",
    ];

    private static readonly string[] CommonStems =
    [
        "United", "National", "Global", "First", "Premier", "Northern", "Pacific", "Central", "Allied", "Summit", "Metro",
        "Royal", "Advanced", "Western", "Pioneer", "Crown",
    ];

    public static readonly string[] Trades =
    [
        "Services", "Holdings", "Consulting", "Construction", "Engineering", "Logistics", "Foods", "Systems", "Properties",
        "Manufacturing", "Technologies", "Insurance", "Motors", "Medical", "Printing", "Electric", "Plumbing", "Textiles",
        "Laboratories", "Freight", "Dental", "Media",
    ];

    public static readonly string[] Qualifiers = ["International", "Group", "and Sons", "Brothers", "Associates", "Management"];
    public static readonly string[] LegalForms = ["Incorporated", "Limited", "Corporation", "Company", "LLC"];
    private static readonly string[] StreetKinds = ["Street", "Road", "Avenue", "Boulevard", "Drive"];

    private static readonly Dictionary<string, string> Abbreviations = new()
    {
        ["Incorporated"] = "Inc.",
        ["Limited"] = "Ltd",
        ["Corporation"] = "Corp.",
        ["Company"] = "Co.",
        ["LLC"] = "L.L.C.",
        ["International"] = "Intl",
        ["Brothers"] = "Bros.",
        ["Associates"] = "Assoc.",
        ["Management"] = "Mgmt",
        ["and"] = "&",
        ["Services"] = "Svcs",
        ["Manufacturing"] = "Mfg",
        ["Technologies"] = "Tech",
        ["Laboratories"] = "Labs",
        ["Engineering"] = "Eng",
        ["National"] = "Natl",
        ["Street"] = "St",
        ["Road"] = "Rd",
        ["Avenue"] = "Ave",
        ["Boulevard"] = "Blvd",
        ["Drive"] = "Dr",
        ["Suite"] = "Ste",
    };

    private readonly Random random;
    private readonly string[] cities;
    private readonly string[] streets;

    private Organisations(Random random)
    {
        this.random = random;
        cities = [.. Enumerable.Range(0, 150).Select(_ => Word() + random.Pick(["ton", "ville", "field", "port"]))];
        streets = [.. Enumerable.Range(0, 1500).Select(_ => $"{Word()} {random.Pick(StreetKinds)}")];
    }

    public static LabelledSet Generate(int count, Random random)
    {
        var generator = new Organisations(random);
        IEnumerable<Row> rows = generator.Firms(count).SelectMany((firm, entity) =>
            Enumerable.Range(0, random.PickSkewed([1, 1, 2, 2, 3, 4, 6])).Select(_ => new Row(entity, generator.Record(firm))));
        return new(new Table(["name", "street", "city", "postcode", "phone"], [.. rows]));
    }

    private List<Firm> Firms(int count)
    {
        var firms = new List<Firm>();
        var names = new HashSet<(string, string)>();
        while (firms.Count < count)
        {
            Firm firm = NewFirm();
            if (firms.Count > 0 && random.Chance(0.08))
            {
                Firm sister = random.Pick(firms);
                firm = firm with { Stem = sister.Stem, Site = sister.Site, Phone = random.Chance(0.5) ? sister.Phone : firm.Phone };
            }
            else if (firms.Count > 0 && random.Chance(0.15))
            {
                firm = firm with { Site = random.PickSkewed(firms).Site with { Suite = random.Next(100, 900) } };
            }

            if (names.Add((firm.Stem, firm.Trade)))
            {
                firms.Add(firm);
            }
        }

        return firms;
    }

    private Firm NewFirm() => new(
        Stem: random.Chance(0.2) ? $"{random.PickSkewed(CommonStems)} {random.PickSkewed(cities)}" : Word(),
        Trade: random.PickSkewed(Trades),
        Qualifier: random.Chance(0.3) ? random.Pick(Qualifiers) : "",
        LegalForm: random.PickSkewed(LegalForms),
        Site: NewSite(),
        Phone: random.NextInt64(2_000_000_000, 9_999_999_999));

    private Site NewSite()
    {
        string city = random.PickSkewed(cities);
        int postcode = 10_000 + (Array.IndexOf(cities, city) * 500) + random.Next(12);
        return new Site($"{random.Next(1, 2000)} {random.PickSkewed(streets)}", Suite: null, city, $"{postcode}");
    }

    private string[] Record(Firm firm)
    {
        Site site = random.Chance(0.06) ? NewSite() : firm.Site;
        string name =
            Spell(random, Sometimes(0.04, "The"), firm.Stem, firm.Trade, Sometimes(0.8, firm.Qualifier), Sometimes(0.7, firm.LegalForm));
        string street = Spell(random, site.Street, site.Suite is null ? "" : Sometimes(0.7, $"Suite {site.Suite}"));
        string phone = random.Chance(0.5) ? $"{firm.Phone:(000) 000-0000}" : $"{firm.Phone:000-000-0000}";
        return
        [
            name, Sometimes(0.93, street), Sometimes(0.95, Spell(random, site.City)), Sometimes(0.85, site.Postcode), Sometimes(0.55, phone),
        ];
    }

    /// <summary>Joins the parts as a clerk might: some words abbreviated, perhaps with a slip, perhaps in capitals.</summary>
    public static string Spell(Random random, params string[] parts)
    {
        IEnumerable<string> words = parts.SelectMany(part => part.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        string text = string.Join(' ', words.Select(word => random.Chance(0.5) ? Abbreviations.GetValueOrDefault(word, word) : word));
        text = random.Chance(0.12) ? random.Mistype(text) : text;
        return random.Chance(0.15) ? text.ToUpperInvariant() : text;
    }

    private string Sometimes(double probability, string text) => random.Chance(probability) ? text : "";

    private string Word()
    {
        string word = string.Concat(Enumerable.Range(0, random.Chance(0.2) ? 2 : 3).Select(_ => random.Pick(Syllables)));
        return char.ToUpperInvariant(word[0]) + word[1..];
    }

    private sealed record Site(string Street, int? Suite, string City, string Postcode);

    private sealed record Firm(string Stem, string Trade, string Qualifier, string LegalForm, Site Site, long Phone);
}
