using System.Text;

namespace ER.Clr.Phonetics;

/// <summary>American Soundex, by the rules of the United States National Archives.</summary>
public static class Soundex
{
    private const int CodeLength = 4;

    // For A to Z. A vowel parts two consonants that have the same digit; H and W do not.
    private const string Digits = "0123012-02245501262301-202";
    private const char Vowel = '0';
    private const char Silent = '-';

    /// <summary>A letter and three digits, or null for a name with no Latin letter.</summary>
    public static string? Encode(string name)
    {
        StringBuilder letters = LatinLetters.Of(name);
        if (letters.Length == 0)
        {
            return null;
        }

        StringBuilder code = new StringBuilder(CodeLength).Append(letters[0]);
        char previous = Digits[letters[0] - 'A'];
        for (int index = 1; index < letters.Length && code.Length < CodeLength; index++)
        {
            char digit = Digits[letters[index] - 'A'];
            if (digit == Silent)
            {
                continue;
            }

            if (digit != Vowel && digit != previous)
            {
                code.Append(digit);
            }

            previous = digit;
        }

        return code.Append('0', CodeLength - code.Length).ToString();
    }
}
