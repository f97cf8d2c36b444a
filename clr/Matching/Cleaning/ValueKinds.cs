using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Says what one value looks like. Profiling counts these votes to choose a column's comparison.</summary>
public static class ValueKinds
{
    private const int MostAddressWords = 8;
    private const int LongestShape = 20;

    /// <summary>The kind's name, or null for a value with no letter or digit.</summary>
    public static string? Of(string value)
    {
        string text = value.Trim();
        string normalized = Normalizer.Normalize(text);
        if (normalized.Length == 0)
        {
            return null;
        }

        if (WrittenDate.Parse(text) is { IsPossible: true } date)
        {
            return date.HasTime ? "Timestamp"
                : date.IsOrderUnknown && date.Month > 12 ? "DateDayFirst"
                : date.IsOrderUnknown && date.Day > 12 ? "DateMonthFirst"
                : "Date";
        }

        int digits = Characters.CountDigits(normalized);
        return IsEmail(text) ? "Email"
            : IsGuid(text) ? "Guid"
            : WrittenPoint.IsPoint(text) ? "Point"
            : WrittenNumber.IsMeasure(text) ? "Decimal"
            : IsPhone(normalized, digits) ? "Phone"
            : digits == normalized.Length ? "Integer"
            : OfWords(normalized, digits);
    }

    /// <summary>The start of a value, with 9 for each digit and A for each Latin letter.</summary>
    public static string ShapeOf(string value)
    {
        char[] shape = CodePoints.Truncate(value.Trim(), LongestShape).ToCharArray();
        for (int index = 0; index < shape.Length; index++)
        {
            shape[index] = Characters.IsDigit(shape[index]) ? '9' : Characters.IsLetter(shape[index]) ? 'A' : shape[index];
        }

        return new string(shape);
    }

    private static string OfWords(string normalized, int digits)
    {
        string[] words = normalized.Split(' ');
        if (words.Length is >= 2 and <= MostAddressWords && Characters.IsDigit(normalized[0]) && words[0].Length <= 6 && HasStreetName(words))
        {
            return "Address";
        }

        if (digits > 0 && words.Length <= 3 && digits * 4 >= normalized.Length)
        {
            return "Code";
        }

        return words.Length == 1 && Tokenizer.Split(normalized).Count <= 3 ? "Word" : "Words";
    }

    private static bool HasStreetName(string[] words)
    {
        int letters = 0;
        for (int index = 1; index < words.Length; index++)
        {
            letters += words[index].Length - Characters.CountDigits(words[index]);
        }

        return letters >= 5;
    }

    private static bool IsEmail(string text)
    {
        int at = text.IndexOf('@');
        return at > 0 && text.IndexOf('.', at) > at + 1 && text.IndexOf(' ') < 0;
    }

    private static bool IsGuid(string text) => text.Length is 36 or 38 && Guid.TryParse(text, out _);

    // Digits in groups, or a bare run of the usual national length. One letter may mark an extension.
    private static bool IsPhone(string normalized, int digits)
    {
        int others = normalized.Replace(" ", "").Length - digits;
        return others <= 1 && Characters.IsDigit(normalized[0]) && digits <= 17 && (digits < normalized.Length ? digits >= 7 : digits is 10 or 11);
    }
}
