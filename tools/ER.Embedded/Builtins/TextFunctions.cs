using System.Collections;
using System.Text;

namespace ER.Embedded;

/// <summary>String functions that count UTF-16 units and treat trailing spaces as SQL Server does.</summary>
internal static class TextFunctions
{
    public static int Units(Text text) => text.Length;

    public static long UnicodeBytes(Text text) => 2L * text.Length;

    public static int Len(Text text) => text.TrimEnd().Length;

    public static Text TrimEnd(Text text) => text.TrimEnd();

    public static Text TrimStart(Text text) => text.TrimStart();

    public static Text Trim(Text text) => text.TrimStart().TrimEnd();

    public static Text Left(Text text, long count) => text.Slice(0, NonNegative(count));

    public static Text Right(Text text, long count) => text.Slice(text.Length - NonNegative(count), count);

    public static Text Substring(Text text, long start, long count) => text.Slice(start - 1, NonNegative(count));

    public static string? Stuff(string text, long start, long count, string insert) => start < 1 || start > text.Length || count < 0
        ? null
        : string.Concat(text.AsSpan(0, (int)start - 1), insert, text.AsSpan((int)Math.Min(text.Length, start - 1 + count)));

    public static Text Pad(Text text, int length) => text.Length is var actual && actual >= length
        ? text.Slice(0, length)
        : new Text(text.ToString().PadRight(length));

    /// <summary>A value for a column, which may lose trailing spaces and nothing else.</summary>
    public static Text Fit(Text text, int length, Text place) => text.TrimEnd().Length <= length
        ? text.Slice(0, length)
        : throw Truncated(place.ToString(), text.Slice(0, Math.Min(length, 100)).ToString());

    public static Text FitAggregate(Text text, int length) => text.Length <= length
        ? text
        : throw new SqlError(
            9829, "STRING_AGG aggregation result exceeded the limit of 8000 bytes. Use LOB types to avoid result truncation.");

    public static int CharIndex(string sought, string text, long start, bool ignoresCase) =>
        sought.Length == 0 || start > text.Length
            ? 0
            : text.IndexOf(sought, (int)Math.Max(start, 1) - 1, Matching(ignoresCase)) + 1;

    public static string Replace(string text, string sought, string replacement, bool ignoresCase) =>
        sought.Length == 0 ? text : text.Replace(sought, replacement, Matching(ignoresCase));

    /// <summary>Gives whole copies only, as many as fit the limit.</summary>
    public static string? Replicate(string text, long count, int limit) => count < 0
        ? null
        : new StringBuilder().Insert(0, text, (int)Math.Min(count, limit / Math.Max(1, text.Length))).ToString();

    public static string Reverse(string text)
    {
        char[] units = text.ToCharArray();
        Array.Reverse(units);
        return new string(units);
    }

    public static string? NChar(int code) => code is >= 0 and <= char.MaxValue ? ((char)code).ToString() : null;

    public static string? Character(int code) =>
        code is >= 0 and <= byte.MaxValue ? BinaryFunctions.CodePage.GetString([(byte)code]) : null;

    public static int? Unicode(string text) => text.Length > 0 ? text[0] : null;

    /// <summary>What is left of a string in a varchar.</summary>
    public static Text ToCodePage(Text text) => Ascii.IsValid(text.Bytes)
        ? text
        : new Text(BinaryFunctions.CodePage.GetString(BinaryFunctions.CodePage.GetBytes(text.ToString())));

    public static string? QuoteName(string name, string quote)
    {
        string? pair = quote switch { "[" or "]" => "[]", "(" or ")" => "()", "'" => "''", "\"" => "\"\"", _ => null };
        return pair is null || name.Length > 128
            ? null
            : pair[0] + name.Replace(pair[1..], pair[1..] + pair[1..], StringComparison.Ordinal) + pair[1];
    }

    public static string? ParseName(string name, int part) =>
        Names.Split(name) is { } parts && part >= 1 && part <= parts.Count && parts[^part].Length > 0 ? parts[^part] : null;

    public static IEnumerable Split(string text, string separator) => separator.Length == 1
        ? text.Split(separator[0]).Select(part => new object[] { part })
        : throw new SqlError(214, "Procedure expects parameter 'separator' of type 'nchar(1)/nvarchar(1)'.");

    public static bool Like(string text, string pattern, string escape) => LikePattern.Matches(text, pattern, escape);

    public static int PatIndex(string pattern, string text)
    {
        string rest = pattern.TrimStart('%');
        int lastStart = rest.Length == pattern.Length ? 0 : text.Length;
        for (int start = 0; start <= lastStart; start++)
        {
            if (LikePattern.Matches(text.AsSpan(start), rest.Length == 0 ? pattern : rest, ""))
            {
                return start + 1;
            }
        }

        return 0;
    }

    public static string? ParseGuid(string text, bool isTry) =>
        Guid.TryParseExact(text, "D", out Guid guid) || Guid.TryParseExact(text, "B", out guid) ? guid.ToString().ToUpperInvariant()
        : isTry ? null
        : throw new SqlError(8169, "Conversion failed when converting from a character string to uniqueidentifier.");

    internal static SqlError Truncated(string place, string value) =>
        new(2628, $"String or binary data would be truncated in {place}. Truncated value: '{value}'.");

    internal static long NonNegative(long count) =>
        count >= 0 ? count : throw new SqlError(537, "Invalid length parameter passed to the LEFT, RIGHT or SUBSTRING function.");

    private static StringComparison Matching(bool ignoresCase) =>
        ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
}
