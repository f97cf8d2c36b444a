using System.Globalization;
using System.Text;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Reading;

/// <summary>Reads an identifier, and notes what cleaning would hide: that it is masked, or how many digits it had with its zeros.</summary>
internal static class Identifiers
{
    // Stands as a word before what a mask leaves to be seen.
    private const string Masked = "_";
    private const int ShortestMask = 3;

    /// <summary>The words that <see cref="Read"/> takes. A number that a spreadsheet has rounded, such as 9.78E+12, is all mask.</summary>
    public static string Words(string value)
    {
        if (value.Trim().Split('E', 'e') is { Length: 2 } number
            && number[1].StartsWith("+", StringComparison.Ordinal) && WrittenNumber.Clean(number[0]) is not null)
        {
            return Masked;
        }

        var visible = new StringBuilder(value.Length);
        int run = 0, longestRun = 0;
        foreach (char character in value)
        {
            bool isMask = character is 'x' or 'X' or '*' or '#' or '?' or '•' or '●';
            run = isMask ? run + 1 : Characters.IsLetter(character) || Characters.IsDigit(character) ? 0 : run;
            longestRun = Math.Max(longestRun, run);
            visible.Append(character, isMask ? 0 : 1);
        }

        return longestRun < ShortestMask ? Normalizer.Squeeze(value) : (Masked + " " + Normalizer.Squeeze(visible.ToString())).TrimEnd(' ');
    }

    public static void Read(ValueReader reader)
    {
        List<string> words = reader.Words;
        if (words[0] == Masked)
        {
            words.RemoveAt(0);
            reader.Note(Fact.Masked, "1");
            return;
        }

        // One zero more or less is no other form.
        bool isPadded = words[0].StartsWith("00", StringComparison.Ordinal);
        reader.Note(Fact.Width, isPadded ? Characters.CountDigits(words[0]).ToString(CultureInfo.InvariantCulture) : null);
        words[0] = ValueCleaner.WithoutZeros(words[0]);
    }
}
