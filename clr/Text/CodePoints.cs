namespace ER.Clr.Text;

/// <summary>A character is a code point everywhere in this assembly: a surrogate pair counts once and is never split.</summary>
public static class CodePoints
{
    private const int FirstSurrogate = 0xD800;

    /// <summary>The code point that starts at the index. Half of a pair stands for itself.</summary>
    public static int At(Slice text, int index)
    {
        char unit = text[index];
        if (char.IsHighSurrogate(unit) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1]))
        {
            return char.ConvertToUtf32(unit, text[index + 1]);
        }

        return unit;
    }

    /// <summary>How many UTF-16 units the code point takes.</summary>
    public static int Width(int codePoint) => codePoint > char.MaxValue ? 2 : 1;

    /// <summary>The index after the code point that starts at the index.</summary>
    public static int Next(Slice text, int index) => index + Width(At(text, index));

    /// <summary>Cuts text to a number of UTF-16 units, or to one fewer where that would split a pair.</summary>
    public static string Truncate(string text, int maxLength)
    {
        if (text.Length <= maxLength)
        {
            return text;
        }

        return text.Substring(0, maxLength > 0 && char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength);
    }

    /// <summary>
    /// Rewrites two texts with one unit for each code point, keeping which characters are equal.
    /// The similarity measures can then index by character.
    /// </summary>
    internal static void Narrow(ref Slice first, ref Slice second)
    {
        var units = new Dictionary<int, char>();
        first = Narrow(first, units);
        second = Narrow(second, units);
    }

    internal static bool HasSurrogates(Slice text)
    {
        string source = text.Source;
        int end = text.Start + text.Length;
        for (int index = text.Start; index < end; index++)
        {
            if ((source[index] & 0xF800) == FirstSurrogate)
            {
                return true;
            }
        }

        return false;
    }

    private static Slice Narrow(Slice text, Dictionary<int, char> units)
    {
        var narrowed = new char[text.Length];
        int length = 0;
        for (int index = 0; index < text.Length; index = Next(text, index))
        {
            int codePoint = At(text, index);
            if (!units.TryGetValue(codePoint, out char unit))
            {
                unit = checked((char)units.Count);
                units.Add(codePoint, unit);
            }

            narrowed[length++] = unit;
        }

        return new string(narrowed, 0, length);
    }
}
