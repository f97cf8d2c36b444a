using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Amounts as people write them: with a currency sign, separated thousands, and a decimal point or comma.</summary>
internal static class WrittenNumber
{
    /// <summary>The digits with a point and no needless zeros, or null when the text is not a number.</summary>
    public static string? Clean(string text)
    {
        int point = DecimalMark(text);
        var number = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index];
            if (Characters.IsDigit(character) || index == point)
            {
                number.Append(index == point ? '.' : character);
            }
            else if (!IsDecoration(character) && !(character == '-' && number.Length == 0))
            {
                return null;
            }
        }

        if (number.Length == (point < 0 ? 0 : 1))
        {
            return null;
        }

        string digits = (point < 0 ? number.ToString() : number.ToString().TrimEnd('0').TrimEnd('.')).TrimStart('0');
        return digits.Length == 0 ? "0" : (text.IndexOf('-') >= 0 ? "-" : "") + (digits[0] == '.' ? "0" : "") + digits;
    }

    /// <summary>Whether the text has decimals or a currency sign, and so is a measure rather than a code.</summary>
    public static bool IsMeasure(string text)
    {
        int point = DecimalMark(text);
        return Clean(text) is not null
            && ((point >= 0 && point + 1 < text.Length && Characters.IsDigit(text[point + 1])) || text.IndexOfAny(['$', '€', '£', '¥']) >= 0);
    }

    /// <summary>The size of a cleaned number, or NaN for a value that was not one.</summary>
    public static double Parse(Slice clean)
    {
        double value = 0;
        double scale = 0;
        for (int index = clean[0] == '-' ? 1 : 0; index < clean.Length; index++)
        {
            if (clean[index] == '.')
            {
                scale = 1;
            }
            else if (Characters.IsDigit(clean[index]))
            {
                value = (value * 10) + (clean[index] - '0');
                scale *= 10;
            }
            else
            {
                return double.NaN;
            }
        }

        return (clean[0] == '-' ? -value : value) / Math.Max(scale, 1);
    }

    // The last mark is the decimal one, unless it is repeated, or is a lone comma before exactly three digits.
    private static int DecimalMark(string text)
    {
        int last = Math.Max(text.LastIndexOf('.'), text.LastIndexOf(','));
        if (last < 0 || text.IndexOf(text[last]) != last)
        {
            return -1;
        }

        bool groupsThousands = text[last] == ',' && text.IndexOf('.') < 0 && Characters.CountDigits(new Slice(text, last, text.Length - last)) == 3;
        return groupsThousands ? -1 : last;
    }

    private static bool IsDecoration(char character) => character is '.' or ',' or ' ' or '\u00A0' or '\'' or '+' or '%' or '$' or '€' or '£' or '¥';
}
