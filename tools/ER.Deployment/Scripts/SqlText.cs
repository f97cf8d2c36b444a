using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace ER.Deployment;

/// <summary>The little that a deployer reads from T-SQL. Parsing every script would cost each start-up most of a second.</summary>
public static partial class SqlText
{
    // Block comments nest in T-SQL.
    private const string Comment = @"--[^\n]*|/\*(?>/\*(?<depth>)|\*/(?<-depth>)|(?!\*/).)*(?(depth)(?!))\*/";
    private const string Quoted = @"'[^']*'|""[^""]*""|\[(?>[^\]]|\]\])*\]";

    /// <summary>Splits at GO lines outside strings and comments, leaving out batches that hold only comments.</summary>
    public static IEnumerable<string> Batches(string script)
    {
        List<string> batches = [];
        int start = 0;
        foreach (ValueMatch match in Separator().EnumerateMatches(script))
        {
            if (!StartsCommentOrQuote(script[match.Index]))
            {
                batches.Add(script[start..match.Index]);
                start = match.Index + match.Length;
            }
        }

        return batches.Append(script[start..]).Where(batch => FirstStatementOffset(batch) < batch.Length);
    }

    public static string Literal(string text) => $"N'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>The text from its first keyword on.</summary>
    public static string SkipLeadingComments(string batch) => batch[FirstStatementOffset(batch)..];

    internal static int FirstStatementOffset(string batch) => LeadingComments().Match(batch).Length;

    /// <summary>The product's objects that a script names outside comments and strings.</summary>
    internal static List<string> MentionedObjects(string script)
    {
        List<string> names = [];
        foreach (ValueMatch match in CommentStringOrObject().EnumerateMatches(script))
        {
            if (!StartsCommentOrQuote(script[match.Index]))
            {
                names.Add(script.Substring(match.Index, match.Length));
            }
        }

        return names;
    }

    internal static string Hash(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static bool StartsCommentOrQuote(char first) => first is '-' or '/' or '\'' or '"' or '[';

    [GeneratedRegex($@"{Comment}|{Quoted}|^[ \t]*[Gg][Oo][ \t]*(?:--[^\n]*)?(?:\r?\n|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Separator();

    [GeneratedRegex($@"\A(?>\s+|{Comment})*", RegexOptions.Singleline)]
    private static partial Regex LeadingComments();

    [GeneratedRegex($@"{Comment}|{Quoted}|\ber(?:_internal)?\.\w+", RegexOptions.Singleline)]
    private static partial Regex CommentStringOrObject();
}
