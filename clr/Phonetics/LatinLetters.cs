using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Phonetics;

internal static class LatinLetters
{
    /// <summary>The letters A to Z of a name, in capitals, after accents are folded. The phonetic codes know no others.</summary>
    public static StringBuilder Of(string name)
    {
        var letters = new StringBuilder(name.Length);
        foreach (char character in Normalizer.Normalize(name))
        {
            if (character is >= 'a' and <= 'z')
            {
                letters.Append((char)(character - 'a' + 'A'));
            }
        }

        return letters;
    }
}
