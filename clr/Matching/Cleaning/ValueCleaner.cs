using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Matching.Cleaning;

/// <summary>Brings the spellings of one value to one form. A value that does not fit its comparison is kept as plain text.</summary>
public static class ValueCleaner
{
    public const int MaxLength = 1000;

    internal const int MostWords = 100;

    // A national number without its trunk or country prefix has about this many digits.
    private const int PhoneDigits = 9;

    /// <summary>The cleaned value, or null when nothing is left of it.</summary>
    public static string? Clean(string value, Comparison comparison)
    {
        value = Markup.Remove(value);
        string clean = comparison switch
        {
            Comparison.Text => Words(Romanisation.ToLatin(value)),
            Comparison.Code or Comparison.Exact => Code(value),
            Comparison.Number => WrittenNumber.Clean(value.Trim()) ?? Code(value),
            Comparison.Date or Comparison.DateDayFirst =>
                WrittenDate.Parse(value.Trim())?.Format(comparison == Comparison.DateDayFirst) ?? Code(value),
            Comparison.Phone => Phone(value),
            Comparison.Email => Email(value),
            Comparison.Point => WrittenPoint.Clean(value) ?? "",
            _ => Normalizer.Normalize(Romanisation.ToLatin(value)),
        };
        return Fit(clean);
    }

    internal static string? Fit(string clean) =>
        clean.Length == 0 ? null : clean.Length <= MaxLength ? clean : CodePoints.Truncate(clean, MaxLength).TrimEnd(' ');

    // Spreadsheets drop leading zeros, so they cannot tell two codes apart.
    internal static string WithoutZeros(string code) => code.Length > 1 && code[0] == '0' && code.TrimStart('0') is { Length: > 0 } trimmed ? trimmed : code;

    private static string Code(string value) => WithoutZeros(Normalizer.Squeeze(value));

    private static string Phone(string value)
    {
        string digits = Characters.Digits(value);
        return digits.Length == 0 ? Code(value) : digits.Length <= PhoneDigits ? digits : digits.Substring(digits.Length - PhoneDigits);
    }

    // Mail for ann+shop@ reaches ann@. Gmail ignores dots, and elsewhere two users who differ only in them are hardly ever two people.
    private static string Email(string value)
    {
        int at = value.LastIndexOf('@');
        if (at <= 0)
        {
            return Normalizer.Squeeze(value);
        }

        int tag = value.IndexOf('+', 0, at);
        string user = Normalizer.Squeeze(value.Substring(0, tag > 0 ? tag : at)), domain = Normalizer.Squeeze(value.Substring(at + 1));
        return user.Length == 0 || domain.Length == 0 ? user + domain : user + "@" + (domain == "googlemailcom" ? "gmailcom" : domain);
    }

    /// <summary>Words parted by spaces. Punctuation inside a model number is dropped, as in KX-TG1033, since sellers differ on it.</summary>
    internal static string Words(string value)
    {
        var words = new StringBuilder(value.Length);
        int count = 0;
        foreach (string chunk in value.Split(' ', '\t', '\r', '\n', ',', ';'))
        {
            string normalized = Normalizer.Normalize(chunk);
            int digits = Characters.CountDigits(normalized);
            if (digits > 0 && normalized.IndexOf(' ') > 0 && normalized.Replace(" ", "") is var joined && digits < joined.Length)
            {
                normalized = joined;
            }

            foreach (Slice word in new Tokenizer(normalized))
            {
                if (count++ < MostWords)
                {
                    words.Append(count == 1 ? "" : " ").Append(word.Source, word.Start, word.Length);
                }
            }
        }

        return words.ToString();
    }
}
