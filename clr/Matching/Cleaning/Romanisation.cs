using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Writes Cyrillic and Greek in Latin letters, and evens out what the usual systems for doing so differ on.</summary>
internal static class Romanisation
{
    // From U+0430, the Russian alphabet, and then the letters of Ukrainian, Belarusian, Serbian and Macedonian.
    private static readonly string[] Cyrillic =
    [
        "a", "b", "v", "g", "d", "e", "zh", "z", "i", "y", "k", "l", "m", "n", "o", "p",
        "r", "s", "t", "u", "f", "kh", "ts", "ch", "sh", "shch", "", "y", "", "e", "yu", "ya",
        "e", "e", "dj", "gj", "ye", "dz", "i", "yi", "j", "lj", "nj", "c", "kj", "i", "u", "dz",
    ];

    // From U+03B1.
    private static readonly string[] Greek =
        ["a", "v", "g", "d", "e", "z", "i", "th", "i", "k", "l", "m", "n", "x", "o", "p", "r", "s", "s", "t", "y", "f", "ch", "ps", "o"];

    // Applied in order, each to the result of those before it.
    private static readonly string[] Folds =
    [
        "y", "i", "j", "i", "w", "v", "x", "ks", "ph", "f", "tsch", "c", "shch", "s", "sch", "s", "tch", "c", "sh", "s", "zh", "z",
        "kh", "c", "ch", "c", "th", "t", "ts", "c", "tz", "c", "h", "c", "k", "c", "ou", "u", "ie", "e", "io", "e", "ae", "a", "oe", "o", "ue", "u",
    ];

    public static bool IsCyrillicOrGreek(char character) => character is (>= '\u0386' and <= '\u03CE') or (>= '\u0400' and <= '\u0491');

    /// <summary>Other characters are left as they are.</summary>
    public static string ToLatin(string text)
    {
        int first = 0;
        while (first < text.Length && !IsCyrillicOrGreek(text[first]))
        {
            first++;
        }

        if (first == text.Length)
        {
            return text;
        }

        var latin = new StringBuilder(text, 0, first, text.Length * 2);
        char previous = ' ';
        for (int index = first; index < text.Length; index++)
        {
            char letter = Lower(text[index]);
            latin.Append(Letter(letter, previous) ?? text.Substring(index, 1));
            previous = letter;
        }

        return latin.ToString();
    }

    /// <summary>One spelling for Yuriy, Iurii and Jurij. It is for comparing, not for reading.</summary>
    public static string Fold(string word)
    {
        if (word.Length <= 2 || Characters.CountDigits(word) > 0)
        {
            return word;
        }

        for (int index = 0; index < Folds.Length; index += 2)
        {
            word = word.Replace(Folds[index], Folds[index + 1]);
        }

        var single = new StringBuilder(word.Length);
        for (int index = 0; index < word.Length; index++)
        {
            if (index == 0 || word[index] != word[index - 1])
            {
                single.Append(word[index]);
            }
        }

        return single.ToString();
    }

    // The usual folding would also take the marks that make Й and Ї letters of their own.
    private static char Lower(char letter) => letter switch
    {
        >= '\u0400' and <= '\u040F' => (char)(letter + 0x50),
        >= '\u0410' and <= '\u042F' => (char)(letter + 0x20),
        >= '\u0430' and <= '\u045F' => letter,
        _ => IsCyrillicOrGreek(letter) && UnicodeFolding.Replacement(letter) is { Length: 1 } folded ? folded[0] : letter,
    };

    private static string? Letter(char letter, char previous) => letter switch
    {
        'υ' when previous == 'ο' => "u",
        'υ' when previous is 'α' or 'ε' => "v",
        >= 'α' and <= 'ω' => Greek[letter - 'α'],
        >= '\u0430' and <= '\u045F' => Cyrillic[letter - '\u0430'],
        'ґ' => "g",
        _ => null,
    };
}
