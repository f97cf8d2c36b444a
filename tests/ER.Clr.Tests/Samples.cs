using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Tests;

/// <summary>Seeded texts, dense around the lengths at which the kernels change method.</summary>
internal static class Samples
{
    private static readonly int[] Lengths =
        [0, 1, 2, 3, 5, 7, 8, 9, 12, 15, 16, 17, 24, 31, 32, 33, 48, 63, 64, 65, 100, 127, 128, 129, 200];

    // The fourth has characters with equal low bytes, and the last has pairs with equal halves.
    private static readonly string[] Alphabets =
        ["ab", "abcdefghijklmnopqrstuvwxyz ", "aeéèüñÿ\0\u0080", "a\u0161\u0461\u4E61b\u0100\0", "a𠮷𠮶𝒜😀\U0001F3B7"];

    public static IEnumerable<(string First, string Second)> Pairs(int count)
    {
        var random = new Random(1);
        for (int made = 0; made < count; made++)
        {
            string[] alphabet = Characters(Alphabets[made % Alphabets.Length]);
            string[] first = Text(random, alphabet);
            string[] second = random.Next(3) == 0 ? Text(random, alphabet) : Edit(random, first, alphabet);
            yield return (string.Concat(first), string.Concat(second));
        }
    }

    /// <summary>For comparing with a library that counts UTF-16 units.</summary>
    public static IEnumerable<(string First, string Second)> PairsWithoutSurrogates(int count) =>
        Pairs(count).Where(pair => !(pair.First + pair.Second).Any(char.IsSurrogate));

    public static string[] Characters(string text) => [.. text.EnumerateRunes().Select(rune => rune.ToString())];

    public static int[] CodePoints(string text) => [.. text.EnumerateRunes().Select(rune => rune.Value)];

    /// <summary>The text as a slice of a longer string, whose other characters must not count.</summary>
    public static Slice Embedded(string text) => new($"ab{text}ab", 2, text.Length);

    public static IEnumerable<string> EveryCharacter() =>
        Enumerable.Range(0, 0x110000).Where(Rune.IsValid).Select(char.ConvertFromUtf32);

    private static string[] Text(Random random, string[] alphabet) => random.GetItems(alphabet, Lengths[random.Next(Lengths.Length)]);

    private static string[] Edit(Random random, string[] original, string[] alphabet)
    {
        List<string> text = [.. original];
        for (int edits = random.Next(7); edits > 0 && text.Count > 1; edits--)
        {
            int at = random.Next(text.Count - 1);
            switch (random.Next(4))
            {
                case 0:
                    text.RemoveAt(at);
                    break;
                case 1:
                    text.Insert(at, alphabet[random.Next(alphabet.Length)]);
                    break;
                case 2:
                    text[at] = alphabet[random.Next(alphabet.Length)];
                    break;
                default:
                    text.Reverse(at, 2);
                    break;
            }
        }

        return [.. text];
    }
}
