using ER.Benchmarks.Derived;

namespace ER.Benchmarks.Generated;

/// <summary>One column of product titles. A model comes in several sizes and colours, and each shop words its listing in its own way.</summary>
internal static class ProductTitles
{
    public static readonly string[] Columns = ["title"];

    private static readonly string[] Kinds =
        ["Monitor", "Laptop", "Camera", "Headphones", "Router", "Printer", "Tablet", "Speaker", "Keyboard", "Projector", "Phone", "Hard Drive"];

    private static readonly string[] Colours = ["Black", "White", "Silver", "Blue", "Red", "Grey"];
    private static readonly string[] Sizes = ["16", "32", "64", "128", "256", "512"];
    private static readonly string[] Chatter = ["New", "Free Shipping", "Wireless", "Genuine", "with Warranty", "Compact", "Retail Pack"];

    /// <summary>The listings of one product after another, without end.</summary>
    public static IEnumerable<List<string[]>> Entities(Random random)
    {
        Vocabulary brands = new(3_000, 10, ["", "ex", "tec", "on"], random), lines = new(50_000, 50, ["", "a", "o"], random);
        var taken = new HashSet<string>();
        while (true)
        {
            string brand = brands.Draw(random), line = lines.Draw(random), kind = random.PickSkewed(Kinds);
            string model = $"{new string(random.GetItems("ABCDEFGHKLMNPRSTVXZ".AsSpan(), 2))}-{random.Next(100, 10_000)}";
            do
            {
                string size = random.Pick(Sizes), colour = random.PickSkewed(Colours);
                if (taken.Add($"{brand} {model} {size} {colour}"))
                {
                    yield return Listings(() => Title(random, brand, line, model, kind, size, colour), random);
                }
            }
            while (random.Chance(0.3));
        }
    }

    private static List<string[]> Listings(Func<string> title, Random random)
    {
        List<string[]> records = [];
        do
        {
            records.Add([title()]);
        }
        while (random.Chance(0.3));

        return records;
    }

    private static string Title(Random random, string brand, string line, string model, string kind, string size, string colour) => Organisations.Spell(
        random,
        brand,
        random.Chance(0.8) ? line : "",
        random.Chance(0.5) ? model : model.Replace("-", "", StringComparison.Ordinal),
        random.Chance(0.85) ? kind : "",
        random.Chance(0.5) ? $"{size}GB" : $"{size} GB",
        colour,
        random.Chance(0.3) ? random.Pick(Chatter) : "");
}
