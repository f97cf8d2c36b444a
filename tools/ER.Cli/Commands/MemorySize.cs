using System.Globalization;
using System.Text.RegularExpressions;

namespace ER.Cli.Commands;

internal static partial class MemorySize
{
    private const long Megabyte = 1 << 20;
    private const long Smallest = 64 * Megabyte;

    /// <summary>A size such as 512MB or 1.5G in the form that the engine takes. Units are powers of 1,024, as in SQL Server.</summary>
    public static string Normalize(string text)
    {
        Match match = Size().Match(text);
        if (!match.Success)
        {
            throw new InputException($"--memory takes a size such as 512MB or 2GB, not '{text}'.");
        }

        int power = "MGT".IndexOf(match.Groups["unit"].Value, StringComparison.OrdinalIgnoreCase);
        long bytes = (long)(double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) * (Megabyte << (10 * power)));
        return bytes >= Smallest
            ? $"{bytes / Megabyte}MiB"
            : throw new InputException($"--memory must be at least {Smallest / Megabyte}MB.");
    }

    [GeneratedRegex(@"^(?<number>[0-9]{1,6}(\.[0-9]+)?) ?(?<unit>[MGT])(i?B)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Size();
}
