namespace ER.Benchmarks.Derived;

/// <summary>Seeded choices and mistakes.</summary>
internal static class Noise
{
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>Picks early items far more often than late ones, roughly by Zipf's law.</summary>
    public static T PickSkewed<T>(this Random random, IReadOnlyList<T> items) =>
        items[(int)Math.Pow(items.Count + 1, random.NextDouble()) - 1];

    public static T[] Shuffled<T>(this IEnumerable<T> items, Random random)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return shuffled;
    }

    /// <summary>Loses about one value in eight, and mistypes about one in six.</summary>
    public static string[] Damage(this Random random, string[] values) =>
        [.. values.Select(value => random.Chance(0.12) ? "" : random.Chance(0.18) ? random.Mistype(value) : value)];

    public static string Mistype(this Random random, string text)
    {
        if (text.Length < 2)
        {
            return text;
        }

        int at = random.Next(text.Length - 1);
        char stray = char.IsDigit(text[at]) ? (char)('0' + random.Next(10)) : (char)('a' + random.Next(26));
        return random.Next(4) switch
        {
            0 => text.Remove(at, 1),
            1 => text.Insert(at + 1, $"{stray}"),
            2 => $"{text[..at]}{stray}{text[(at + 1)..]}",
            _ => $"{text[..at]}{text[at + 1]}{text[at]}{text[(at + 2)..]}",
        };
    }
}
