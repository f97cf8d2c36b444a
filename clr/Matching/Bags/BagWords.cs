using System.Globalization;
using ER.Clr.Hashing;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Text;

namespace ER.Clr.Matching.Bags;

/// <summary>The words of a value when nothing is known of its column. Sure pairs are found by these.</summary>
public static class BagWords
{
    // The start of a long text says enough, and its tail would drown the other columns.
    private const int MostWords = 24;

    // Two sources round one measure differently.
    private const int DigitsOfMeasure = 3;

    // What is left of a phone number without its prefixes, as a power of ten.
    private const long LocalNumber = 10_000_000;

    /// <summary>The distinct hashes of the words. A date, a phone number, an e-mail address or a measure is one word however it is written.</summary>
    public static List<long> Of(string value)
    {
        var hashes = new List<long>();
        foreach (string word in Words(value.Trim()).Split(' '))
        {
            long hash = StableHash.Of(word.TrimStart('0'));
            if (word.Length > 0 && hashes.Count < MostWords && !hashes.Contains(hash))
            {
                hashes.Add(hash);
            }
        }

        return hashes;
    }

    /// <summary>
    /// The least of the hashes, from 0 up, of a value's runs of letters and digits and of its last seven digits. Values that share
    /// a word with a low hash get the same number. It is asked of every value of a large table, so it only folds ASCII.
    /// </summary>
    public static long Least(string value)
    {
        long least = long.MaxValue, word = 0, number = 0;
        for (int index = 0; index <= value.Length; index++)
        {
            char character = index < value.Length ? value[index] : ' ';
            number = Characters.IsDigit(character) ? ((number * 10) + character - '0') % LocalNumber : number;
            if (character > '\u007F' || Characters.IsLetter(character) || Characters.IsDigit(character))
            {
                word = unchecked((word * 65599) + (character | ' '));
            }
            else if (word != 0)
            {
                least = Math.Min(least, StableHash.Mix(0, word) & long.MaxValue);
                word = 0;
            }
        }

        return number < LocalNumber / 100 ? least : Math.Min(least, StableHash.Mix(1, number) & long.MaxValue);
    }

    private static string Words(string value) => ValueKinds.Of(value) switch
    {
        "Date" or "DateDayFirst" or "DateMonthFirst" or "Timestamp" => OfDate(WrittenDate.Parse(value)!),
        "Decimal" => OfMeasure(WrittenNumber.Clean(value)!),
        "Phone" => ValueCleaner.Clean(value, Comparison.Phone),
        "Email" => ValueCleaner.Clean(value, Comparison.Email),
        "Guid" => Normalizer.Squeeze(value),
        _ => ValueCleaner.Clean(value, Comparison.Text),
    } ?? "";

    // The order of day and month is not known yet, and another source may keep the year in a column of its own.
    private static string OfDate(WrittenDate date) =>
        string.Format(CultureInfo.InvariantCulture, "{0} {0}-{1}-{2}", date.Year, Math.Min(date.Month, date.Day), Math.Max(date.Month, date.Day));

    private static string OfMeasure(string number)
    {
        int point = number.IndexOf('.');
        int end = Math.Max(point, number.Length - number.TrimStart('-', '0', '.').Length + DigitsOfMeasure + 1);
        return point < 0 ? number : number.Substring(0, Math.Min(end, number.Length)).TrimEnd('.');
    }
}
