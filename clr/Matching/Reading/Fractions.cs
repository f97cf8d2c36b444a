using System.Globalization;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Text;

namespace ER.Clr.Matching.Reading;

/// <summary>The fractions that sizes are given in: an odd number of halves, quarters and so on. 16/32 and 24/7 are none.</summary>
internal static class Fractions
{
    private const int MostDigits = 2;

    /// <summary>Writes the 3/4, 1-1/2 or 1 1/2 that a text starts with as a decimal.</summary>
    public static string AsDecimal(string text)
    {
        int whole = DigitsAt(text, 0), start = whole > 0 && whole < text.Length && text[whole] is '-' or ' ' ? whole + 1 : 0;
        return Read(text, start, out int end) is { } fraction
            ? (fraction + (start > 0 ? Characters.Number(new Slice(text, 0, whole)) : 0)).ToString(CultureInfo.InvariantCulture) + text.Substring(end)
            : text;
    }

    /// <summary>Whether a part of a text is a whole number, which a space and a fraction follow.</summary>
    public static bool IsMixed(string text, int start, int end) =>
        end > start && start + DigitsAt(text, start) == end && end < text.Length && text[end] == ' ' && Read(text, end + 1, out _) is not null;

    private static decimal? Read(string text, int start, out int end)
    {
        int slash = start + DigitsAt(text, start);
        end = slash + 1 + DigitsAt(text, slash + 1);
        if (slash == start || slash >= text.Length || text[slash] != '/')
        {
            return null;
        }

        int above = Characters.Number(new Slice(text, start, slash - start)), below = Characters.Number(new Slice(text, slash + 1, end - slash - 1));
        return above % 2 == 1 && above < below && (below & (below - 1)) == 0 ? (decimal)above / below : null;
    }

    // 0 for a longer run.
    private static int DigitsAt(string text, int start)
    {
        int end = start;
        while (end < text.Length && Characters.IsDigit(text[end]))
        {
            end++;
        }

        return end - start > MostDigits ? 0 : end - start;
    }
}
