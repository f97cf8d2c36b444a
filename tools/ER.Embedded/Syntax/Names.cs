using System.Text;

namespace ER.Embedded;

/// <summary>Identifiers, which ignore case.</summary>
internal static class Names
{
    public static readonly StringComparer Comparer = StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? left, string? right) => Comparer.Equals(left, right);

    /// <summary>The parts of a name held in a string, or null if it is not a name.</summary>
    public static List<string>? Split(string name)
    {
        int position = 0;
        List<string>? parts = Read(name, ref position, character => character is not ('.' or '[' or ']' or '"'));
        return position == name.Length && parts is { Count: <= 4 } && parts.TrueForAll(part => part.Length <= 128) ? parts : null;
    }

    /// <summary>Reads a dotted name from <paramref name="position"/>, and leaves that at its end.</summary>
    public static List<string>? Read(string text, ref int position, Func<char, bool> isUnquoted)
    {
        var parts = new List<string>();
        while (true)
        {
            int start = position;
            if (position < text.Length && text[position] is '[' or '"')
            {
                if (ReadQuoted(text, ref position) is not { } quoted)
                {
                    return null;
                }

                parts.Add(quoted);
            }
            else
            {
                while (position < text.Length && isUnquoted(text[position]))
                {
                    position++;
                }

                parts.Add(text[start..position]);
            }

            if (position == text.Length || text[position] != '.')
            {
                return parts;
            }

            position++;
        }
    }

    public static void RequireDistinct(IEnumerable<string> names, int error, string message)
    {
        var seen = new HashSet<string>(Comparer);
        if (names.FirstOrDefault(name => !seen.Add(name)) is { } repeated)
        {
            throw SqlError.Compile(error, message.Replace("{0}", repeated, StringComparison.Ordinal));
        }
    }

    private static string? ReadQuoted(string text, ref int position)
    {
        char closer = text[position++] == '[' ? ']' : '"';
        var part = new StringBuilder();
        while (position < text.Length)
        {
            char character = text[position++];
            if (character == closer)
            {
                if (position == text.Length || text[position] != closer)
                {
                    return part.ToString();
                }

                position++;
            }

            part.Append(character);
        }

        return null;
    }
}
