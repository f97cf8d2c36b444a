using ER.Clr.Hashing;

namespace ER.Clr.Text;

/// <summary>The manner in which a value is written, apart from what it says. Counted over a column, it shows the usual manner.</summary>
public static class Spelling
{
    /// <summary>
    /// Twice a hash of its use of capitals, with the pattern of a value that is mostly digits, or an e-mail address's domain.
    /// One more if it has an accented Latin letter, which a typist is likelier to drop than to add.
    /// </summary>
    public static long Of(string text)
    {
        int digits = 0, capitals = 0, smalls = 0, accent = 0;
        foreach (char character in text)
        {
            digits += character is >= '0' and <= '9' ? 1 : 0;
            capitals += character is >= 'A' and <= 'Z' ? 1 : 0;
            smalls += character is >= 'a' and <= 'z' ? 1 : 0;
            accent |= character is >= '\u00C0' and <= '\u024F' ? 1 : 0;
        }

        long manner = (capitals > 0 ? 1 : 0) + (smalls > 0 ? 2 : 0);
        int at = text.LastIndexOf('@');
        if (at > 0)
        {
            manner = StableHash.Mix(manner, StableHash.Of(text.Substring(at)));
        }
        else if (digits > capitals + smalls)
        {
            foreach (char character in text)
            {
                manner = (manner * 31) + (character is >= '0' and <= '9' ? '0' : character >= 'A' ? 'A' : character);
            }
        }

        return ((manner & (long.MaxValue >> 1)) * 2) + accent;
    }
}
