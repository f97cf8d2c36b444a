using ER.Benchmarks.Sets;

namespace ER.Benchmarks.Derived;

/// <summary>Seeded changes to a pair of N-Triples graphs. A triple is its three terms as they are written.</summary>
internal static class GraphVariants
{
    private const int Seed = 1;
    private const string StandardTerms = "<http://www.w3.org/";

    public static IReadOnlyList<(string Name, Func<DataSet, string, DataSet> Derive)> All { get; } =
    [
        ("Renamed", (set, folder) => Write(set, folder, Read(set, "left"), Rename(Read(set, "right")), ReadTruth(set))),
        ("Noisy", (set, folder) => Write(set, folder, Read(set, "left"), Perturb(Read(set, "right")), ReadTruth(set))),
        ("Half matched", (set, folder) => RemovePartners(set, folder, 0.5)),
        ("Tenth matched", (set, folder) => RemovePartners(set, folder, 0.9)),
        ("Other script", (set, folder) => Write(set, folder, Encipher(Read(set, "left")), Read(set, "right"), ReadTruth(set))),
        ("No type", (set, _) => set with { Type = null, HasPartialTruth = true }),
    ];

    /// <summary>Gives every class and predicate, apart from the standard ones, a meaningless name.</summary>
    private static IEnumerable<string[]> Rename(IEnumerable<string[]> triples)
    {
        var names = new Dictionary<string, int>();
        string Opaque(string term) => term.StartsWith(StandardTerms, StringComparison.Ordinal)
            ? term
            : $"<urn:term:{(names.TryAdd(term, names.Count) ? names.Count - 1 : names[term])}>";

        return triples.Select(triple => new[] { triple[0], Opaque(triple[1]), IsType(triple) ? Opaque(triple[2]) : triple[2] });
    }

    /// <summary>Drops a fifth of the statements, and replaces an eighth of the letters and digits in literals.</summary>
    private static IEnumerable<string[]> Perturb(IEnumerable<string[]> triples)
    {
        var random = new Random(Seed);
        char Slip(char character) => char.IsAsciiLetterOrDigit(character) && random.Next(8) == 0 ? (char)('a' + random.Next(26)) : character;

        foreach (string[] triple in triples.Where(triple => IsType(triple) || random.Next(5) > 0))
        {
            int end = triple[2].Contains('\\') ? -1 : triple[2].LastIndexOf('"');
            yield return end < 0 ? triple : [triple[0], triple[1], string.Concat(triple[2][..end].Select(Slip)) + triple[2][end..]];
        }
    }

    /// <summary>In 19 literals of 20, replaces each letter by a Chinese character, so that only digits can still agree.</summary>
    private static IEnumerable<string[]> Encipher(IEnumerable<string[]> triples)
    {
        var random = new Random(Seed);
        char Foreign(char character) => char.IsLetter(character) ? (char)('\u4e00' + (char.ToLowerInvariant(character) % 2000)) : character;

        foreach (string[] triple in triples)
        {
            int end = triple[2].LastIndexOf('"');
            yield return end < 0 || random.Next(20) == 0
                ? triple
                : [triple[0], triple[1], string.Concat(triple[2][..end].Replace("\\\"", "'").Replace('\\', ' ').Select(Foreign)) + triple[2][end..]];
        }
    }

    /// <summary>Removes one node, on either side, from that share of the true pairs.</summary>
    private static DataSet RemovePartners(DataSet set, string folder, double share)
    {
        var random = new Random(Seed);
        List<string[]> truth = ReadTruth(set);
        HashSet<string> gone = [.. truth.Where(_ => random.NextDouble() < share).Select(pair => $"<{pair[random.Next(2)]}>")];
        IEnumerable<string[]> Kept(string side) => Read(set, side).Where(triple => !gone.Contains(triple[0]) && !gone.Contains(triple[2]));

        return Write(set, folder, Kept("left"), Kept("right"), truth.Where(pair => !pair.Any(id => gone.Contains($"<{id}>"))));
    }

    private static bool IsType(string[] triple) => triple[1].EndsWith("-ns#type>", StringComparison.Ordinal);

    private static IEnumerable<string[]> Read(DataSet set, string side) =>
        File.ReadLines(set.InFolder($"{side}.nt")).Select(line => line[..^2].Split(' ', 3));

    private static List<string[]> ReadTruth(DataSet set) => [.. Csv.ReadColumns(set.InFolder("truth.csv"), "left_id", "right_id")];

    private static DataSet Write(DataSet set, string folder, IEnumerable<string[]> left, IEnumerable<string[]> right, IEnumerable<string[]> truth)
    {
        DataSet variant = set with { Folder = folder };
        File.WriteAllLines(variant.InFolder("left.nt"), left.Select(triple => $"{string.Join(' ', triple)} ."));
        File.WriteAllLines(variant.InFolder("right.nt"), right.Select(triple => $"{string.Join(' ', triple)} ."));
        File.WriteAllLines(variant.InFolder("truth.csv"), truth.Select(pair => string.Join(',', pair)).Prepend("left_id,right_id"));
        return variant;
    }
}
