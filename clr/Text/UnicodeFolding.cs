namespace ER.Clr.Text;

/// <summary>Look-ups over <see cref="UnicodeTables"/>, which are unpacked when text outside ASCII is first seen.</summary>
internal static class UnicodeFolding
{
    // Pages keep every allocation small, and most of them are never needed.
    private const int PageSize = 256;
    private const int CodePointCount = 0x110000;

    // Hangul syllables are composed by arithmetic: The Unicode Standard, section 3.12.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTail = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    private const char FirstComposingScript = '\u0900';

    private static readonly string?[]?[] Pages = BuildPages();
    private static readonly Dictionary<int, char> Compositions = BuildCompositions();

    /// <summary>What the code point becomes: null to keep it, empty to drop it, a space for a separator.</summary>
    public static string? Replacement(int codePoint) => Pages[codePoint / PageSize]?[codePoint % PageSize];

    /// <summary>Joins a letter with a mark that is kept, so that composed and decomposed spellings agree.</summary>
    public static bool TryCompose(char first, char second, out char composed)
    {
        if (first < FirstComposingScript)
        {
            composed = default;
            return false;
        }

        int lead = first - FirstLead;
        int vowel = second - FirstVowel;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
        {
            composed = (char)(FirstSyllable + (((lead * Vowels) + vowel) * Tails));
            return true;
        }

        int syllable = first - FirstSyllable;
        int tail = second - NoTail;
        if (syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0 && tail is > 0 and < Tails)
        {
            composed = (char)(first + tail);
            return true;
        }

        return Compositions.TryGetValue((first << 16) | second, out composed);
    }

    private static string?[]?[] BuildPages()
    {
        var pages = new string?[]?[CodePointCount / PageSize];
        SetRanges(pages, UnicodeTables.Separators, " ");
        SetRanges(pages, UnicodeTables.Dropped, string.Empty);

        int[] shifts = UnicodeTables.Shifts;
        for (int index = 0; index < shifts.Length; index += 3)
        {
            for (int offset = 0; offset < shifts[index + 1]; offset++)
            {
                Set(pages, shifts[index] + offset, char.ConvertFromUtf32(shifts[index + 2] + offset));
            }
        }

        foreach (string entry in UnicodeTables.Expansions.Split('|'))
        {
            int codePoint = CodePoints.At(entry, 0);
            Set(pages, codePoint, entry.Substring(CodePoints.Width(codePoint)));
        }

        return pages;
    }

    private static void SetRanges(string?[]?[] pages, int[] ranges, string replacement)
    {
        for (int index = 0; index < ranges.Length; index += 2)
        {
            for (int codePoint = ranges[index]; codePoint <= ranges[index + 1]; codePoint++)
            {
                Set(pages, codePoint, replacement);
            }
        }
    }

    private static void Set(string?[]?[] pages, int codePoint, string replacement)
    {
        string?[] page = pages[codePoint / PageSize] ?? new string?[PageSize];
        page[codePoint % PageSize] = replacement;
        pages[codePoint / PageSize] = page;
    }

    private static Dictionary<int, char> BuildCompositions()
    {
        var compositions = new Dictionary<int, char>();
        int[] triples = UnicodeTables.Compositions;
        for (int index = 0; index < triples.Length; index += 3)
        {
            compositions.Add((triples[index] << 16) | triples[index + 1], (char)triples[index + 2]);
        }

        return compositions;
    }
}
