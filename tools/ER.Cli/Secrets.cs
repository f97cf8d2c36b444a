using System.Text.RegularExpressions;

namespace ER.Cli;

/// <summary>Keeps a connection string that was given in the wrong place out of error messages.</summary>
internal static partial class Secrets
{
    public static string Hide(string message, IEnumerable<string> arguments) =>
        arguments.Where(LooksLikeConnectionString)
            .Aggregate(message, (text, secret) => text.Replace(secret, "<connection string>", StringComparison.Ordinal));

    public static bool LooksLikeConnectionString(string argument) => ConnectionKeyword().IsMatch(argument);

    [GeneratedRegex(@"(^|[;=])\s*(server|data source|password|pwd)\s*=", RegexOptions.IgnoreCase)]
    private static partial Regex ConnectionKeyword();
}
