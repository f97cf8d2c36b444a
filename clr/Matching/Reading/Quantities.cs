using System.Globalization;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Text;

namespace ER.Clr.Matching.Reading;

/// <summary>Numbers with units, such as 350g, 350 g and 0,35 kg.</summary>
internal static class Quantities
{
    /// <summary>Stands as a word between a number and letters that were written straight after it.</summary>
    public const string Joined = "_";

    private const int LongestNumber = 9;

    /// <summary>The words of a decimal or a fraction, of a number with letters after it, or of sizes such as 6x330ml and M8x25. Null for anything else.</summary>
    public static string? Split(string chunk)
    {
        if (chunk.Length > 1 && Characters.IsLetter(chunk[0]) && Characters.IsDigit(chunk[1]))
        {
            return Split(chunk.Substring(1)) is { } sizes && sizes.Split(' ') is { Length: > 2 } words && words[1] == "x"
                ? Normalizer.Normalize(chunk.Substring(0, 1)) + sizes
                : null;
        }

        chunk = Fractions.AsDecimal(chunk);
        int end = 0;
        while (end < chunk.Length && (Characters.IsDigit(chunk[end]) || (chunk[end] is '.' or ',' && end + 1 < chunk.Length && Characters.IsDigit(chunk[end + 1]))))
        {
            end++;
        }

        if (end is 0 or > LongestNumber || WrittenNumber.Clean(chunk.Substring(0, end)) is not { } number)
        {
            return null;
        }

        string rest = chunk.Substring(end);
        if (rest.Length > 1 && rest[0] is 'x' or 'X' or '×' && Split(rest.Substring(1)) is { } each)
        {
            return number + " x " + each;
        }

        string letters = rest is "\"" or "''" or "”" ? "inch" : rest == "%" ? "percent" : Normalizer.Normalize(rest);
        foreach (char character in letters)
        {
            if (!Characters.IsLetter(character))
            {
                return null;
            }
        }

        return letters.Length == 0 ? number : number + " " + Joined + " " + letters;
    }

    public static bool IsNumber(Slice word) => word.Length is > 0 and <= LongestNumber + 1 && UnitOf(word).IsEmpty;

    /// <summary>The letters that follow a quantity's number.</summary>
    public static Slice UnitOf(Slice quantity)
    {
        int start = 0;
        while (start < quantity.Length && (Characters.IsDigit(quantity[start]) || quantity[start] == '.'))
        {
            start++;
        }

        return quantity.Part(start);
    }

    /// <summary>A number as one word in the base unit.</summary>
    /// <param name="measure">What one of the number's unit is, such as "1000 g", or only another name for the unit.</param>
    public static string InBaseUnit(string number, string measure)
    {
        string[] parts = measure.Split(' ');
        decimal factor = parts.Length > 1 && TryRead(parts[0], out decimal given) ? given : 1;
        return (TryRead(number, out decimal amount) ? (amount * factor).ToString("0.###", CultureInfo.InvariantCulture) : number) + parts[parts.Length - 1];
    }

    private static bool TryRead(string number, out decimal value) =>
        decimal.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out value) && number.Length <= LongestNumber + 1;
}
