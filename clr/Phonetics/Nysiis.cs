using System.Text;

namespace ER.Clr.Phonetics;

/// <summary>The code of the New York State Identification and Intelligence System (Taft, 1970), not cut to six letters.</summary>
public static class Nysiis
{
    /// <summary>Null for a name with no Latin letter.</summary>
    public static string? Encode(string name)
    {
        StringBuilder letters = LatinLetters.Of(name);
        if (letters.Length == 0)
        {
            return null;
        }

        RewriteStart(letters);
        RewriteEnd(letters);
        StringBuilder code = new StringBuilder(letters.Length).Append(letters[0]);
        for (int index = 1; index < letters.Length; index++)
        {
            RewriteAt(letters, index);
            if (letters[index] != code[code.Length - 1])
            {
                code.Append(letters[index]);
            }
        }

        TrimEnd(code);
        return code.ToString();
    }

    private static void RewriteStart(StringBuilder letters) =>
        _ = Rewrite(letters, 0, "MAC", "MCC") || Rewrite(letters, 0, "KN", "NN") || Rewrite(letters, 0, "K", "C")
            || Rewrite(letters, 0, "PH", "FF") || Rewrite(letters, 0, "PF", "FF") || Rewrite(letters, 0, "SCH", "SSS");

    private static void RewriteEnd(StringBuilder letters)
    {
        string? ending = letters.Length < 2 ? null : letters.ToString(letters.Length - 2, 2);
        if (ending is "EE" or "IE")
        {
            letters.Remove(letters.Length - 2, 2).Append('Y');
        }
        else if (ending is "DT" or "RT" or "RD" or "NT" or "ND")
        {
            letters.Remove(letters.Length - 2, 2).Append('D');
        }
    }

    private static void RewriteAt(StringBuilder letters, int index)
    {
        if (Rewrite(letters, index, "EV", "AF") || Rewrite(letters, index, "KN", "NN")
            || Rewrite(letters, index, "SCH", "SSS") || Rewrite(letters, index, "PH", "FF"))
        {
            return;
        }

        char previous = letters[index - 1];
        bool isBeforeVowel = index + 1 < letters.Length && IsVowel(letters[index + 1]);
        letters[index] = letters[index] switch
        {
            'Q' => 'G',
            'Z' => 'S',
            'M' => 'N',
            'K' => 'C',
            'H' when !IsVowel(previous) || !isBeforeVowel => previous,
            'W' when IsVowel(previous) => previous,
            char letter => IsVowel(letter) ? 'A' : letter,
        };
    }

    // The first letter always stays, so that no name has an empty code.
    private static void TrimEnd(StringBuilder code)
    {
        if (code.Length > 1 && code[code.Length - 1] == 'S')
        {
            code.Length--;
        }

        if (code.Length > 2 && code[code.Length - 2] == 'A' && code[code.Length - 1] == 'Y')
        {
            code.Remove(code.Length - 2, 1);
        }

        if (code.Length > 1 && code[code.Length - 1] == 'A')
        {
            code.Length--;
        }
    }

    private static bool Rewrite(StringBuilder letters, int start, string from, string to)
    {
        for (int offset = 0; offset < from.Length; offset++)
        {
            if (start + offset >= letters.Length || letters[start + offset] != from[offset])
            {
                return false;
            }
        }

        letters.Replace(from, to, start, from.Length);
        return true;
    }

    private static bool IsVowel(char letter) => letter is 'A' or 'E' or 'I' or 'O' or 'U';
}
