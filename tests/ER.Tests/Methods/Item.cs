namespace ER.Tests.Methods;

/// <summary>A record of made-up words. Its id is unique across sources.</summary>
internal sealed record Item(int Source, int Id, params string?[] Values)
{
    private const string Consonants = "bdfgklmprstv";

    public HashSet<string> Words => [.. Values.SelectMany(value => value?.Split(' ') ?? [])];

    /// <summary>A different word for each number, which normalising leaves as it is.</summary>
    public static string Word(int number) =>
        $"{Consonants[number % 12]}a{Consonants[number / 12 % 12]}o{Consonants[number / 144 % 12]}i{Consonants[number / 1728 % 12]}";

    /// <summary>Each column draws from as many words as its entry in <paramref name="variety"/>. A tenth of the values are missing.</summary>
    public static List<Item> Draw(Random random, int sources, int count, params int[] variety) =>
    [
        .. Enumerable.Range(0, count).Select(id => new Item(
            id % sources, id, [.. variety.Select(words => random.Next(10) == 0 ? null : Word(random.Next(words)))])),
    ];

    /// <summary>Families of records, each a text with some of its words changed or dropped.</summary>
    public static List<Item> DrawTexts(Random random, int sources, int count)
    {
        int[][] families = [.. Enumerable.Range(0, count / 5).Select(_ => Enumerable.Range(0, 8).Select(_ => random.Next(150)).ToArray())];
        return [.. Enumerable.Range(0, count).Select(id => new Item(id % sources, id, Vary(families[random.Next(families.Length)])))];

        string Vary(int[] words) =>
            string.Join(' ', words.Take(random.Next(1, 12)).Select(word => Word(random.Next(5) == 0 ? random.Next(150) : word)));
    }

    /// <summary>Every pair of one source's records, or every pair across several sources.</summary>
    public static IEnumerable<(Item Left, Item Right)> AllPairs(IReadOnlyList<Item> items)
    {
        bool isOneSource = items.All(item => item.Source == 0);
        return items.SelectMany(left => items
            .Where(right => left.Id < right.Id && (isOneSource || left.Source != right.Source))
            .Select(right => (left, right)));
    }

    public static SortedSet<(int, int)> PairsWhere(IReadOnlyList<Item> items, Func<Item, Item, bool> isWanted) =>
        [.. AllPairs(items).Where(pair => isWanted(pair.Left, pair.Right)).Select(pair => (pair.Left.Id, pair.Right.Id))];
}
