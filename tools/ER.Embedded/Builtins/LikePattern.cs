namespace ER.Embedded;

/// <summary>LIKE, with the character classes that DuckDB's lacks.</summary>
internal static class LikePattern
{
    public static bool Matches(ReadOnlySpan<char> text, string pattern, string escape)
    {
        // Only the latest % ever needs to give back characters.
        (int position, int next) = (0, 0);
        (int retryPosition, int retryNext) = (0, -1);
        while (position < text.Length)
        {
            if (next < pattern.Length && pattern[next] == '%')
            {
                (retryPosition, retryNext) = (position, ++next);
            }
            else if (next < pattern.Length && MatchesOne(text[position], pattern, ref next, escape))
            {
                position++;
            }
            else if (retryNext >= 0)
            {
                (position, next) = (++retryPosition, retryNext);
            }
            else
            {
                return false;
            }
        }

        return !pattern.AsSpan(next).ContainsAnyExcept('%');
    }

    private static bool MatchesOne(char character, string pattern, ref int next, string escape)
    {
        char symbol = pattern[next++];
        if (escape.Length > 0 && symbol == escape[0])
        {
            return next < pattern.Length && pattern[next++] == character;
        }

        if (symbol != '[')
        {
            return symbol == '_' || symbol == character;
        }

        bool isNegated = next < pattern.Length && pattern[next] == '^';
        bool isFound = false;
        for (next += isNegated ? 1 : 0; next < pattern.Length && pattern[next] != ']'; next++)
        {
            next += escape.Length > 0 && pattern[next] == escape[0] && next + 1 < pattern.Length ? 1 : 0;
            char first = pattern[next];
            next += next + 2 < pattern.Length && pattern[next + 1] == '-' && pattern[next + 2] != ']' ? 2 : 0;
            isFound |= character >= first && character <= pattern[next];
        }

        return next++ < pattern.Length && isFound != isNegated;
    }
}
