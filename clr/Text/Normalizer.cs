using System.Text;

namespace ER.Clr.Text;

/// <summary>
/// Reduces text to lower-case words between single spaces. It reads only this assembly's own tables,
/// because the runtime's casing and normalisation differ between Windows, Linux and .NET versions.
/// </summary>
public static class Normalizer
{
    private const char Dropped = '\0';

    private static readonly char[] AsciiFolding = BuildAsciiFolding();

    /// <summary>Returns the same instance when the text is ASCII and already normal.</summary>
    public static string Normalize(string text) => Normalize(text, keepsSpaces: true);

    /// <summary>The normal form without its spaces.</summary>
    public static string Squeeze(string text) => Normalize(text, keepsSpaces: false);

    private static string Normalize(string text, bool keepsSpaces)
    {
        if (IsNormalAscii(text, keepsSpaces))
        {
            return text;
        }

        var buffer = new char[text.Length];
        int length = 0;
        char previous = ' ';
        foreach (char character in text)
        {
            if (character >= AsciiFolding.Length)
            {
                return keepsSpaces ? NormalizeUnicode(text) : NormalizeUnicode(text).Replace(" ", "");
            }

            char folded = AsciiFolding[character];
            if (folded != Dropped && (folded != ' ' || (keepsSpaces && previous != ' ')))
            {
                buffer[length++] = previous = folded;
            }
        }

        return new string(buffer, 0, length > 0 && previous == ' ' ? length - 1 : length);
    }

    private static bool IsNormalAscii(string text, bool keepsSpaces)
    {
        char previous = ' ';
        foreach (char character in text)
        {
            bool isLetterOrDigit = (uint)(character - 'a') <= 'z' - 'a' || (uint)(character - '0') <= 9;
            if (!isLetterOrDigit && (character != ' ' || previous == ' ' || !keepsSpaces))
            {
                return false;
            }

            previous = character;
        }

        return previous != ' ';
    }

    private static string NormalizeUnicode(string text)
    {
        var result = new StringBuilder(text.Length);
        for (int index = 0; index < text.Length;)
        {
            int codePoint = CodePoints.At(text, index);
            int next = index + CodePoints.Width(codePoint);
            string? replacement = UnicodeFolding.Replacement(codePoint);
            Append(result, replacement ?? new Slice(text, index, next - index));
            index = next;
        }

        if (result.Length > 0 && result[result.Length - 1] == ' ')
        {
            result.Length--;
        }

        return result.ToString();
    }

    private static void Append(StringBuilder result, Slice folded)
    {
        for (int index = 0; index < folded.Length; index++)
        {
            char character = folded[index];
            char previous = result.Length == 0 ? ' ' : result[result.Length - 1];
            if (UnicodeFolding.TryCompose(previous, character, out char composed))
            {
                result[result.Length - 1] = composed;
            }
            else if (character != ' ' || previous != ' ')
            {
                result.Append(character);
            }
        }
    }

    private static char[] BuildAsciiFolding()
    {
        var folding = new char[128];
        for (char character = '\0'; character < folding.Length; character++)
        {
            folding[character] = character switch
            {
                (>= 'a' and <= 'z') or (>= '0' and <= '9') => character,
                >= 'A' and <= 'Z' => (char)(character - 'A' + 'a'),
                '\'' or '`' => Dropped,
                _ => ' ',
            };
        }

        return folding;
    }
}
