using System.Globalization;
using System.Runtime.InteropServices;

namespace ER.Cli;

/// <summary>
/// Asks Linux to back this process's large allocations with huge pages, which many distributions do only on request.
/// Joins and groups reach all over their hash tables, so with small pages much of their time goes to finding the page.
/// </summary>
internal static class HugePages
{
    private const int Advice = 14;
    private const ulong LeastBytes = 16 << 20;

    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(100);

    /// <summary>Keeps asking until it is disposed, since DuckDB maps more memory as it goes.</summary>
    public static IDisposable? Request() => OperatingSystem.IsLinux() ? new Timer(_ => Advise(), null, Period, Period) : null;

    /// <summary>The large, private, writable ranges that no file backs, from the lines of a process's memory map.</summary>
    public static IEnumerable<(ulong Start, ulong Bytes)> LargeRanges(IEnumerable<string> map)
    {
        foreach (string line in map)
        {
            if (line.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries) is [var first, var last, "rw", "p", _, _, "0"]
                && Address(last) - Address(first) is >= LeastBytes and var bytes)
            {
                yield return (Address(first), bytes);
            }
        }
    }

    private static ulong Address(string digits) => ulong.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private static void Advise()
    {
        try
        {
            foreach ((ulong start, ulong bytes) in LargeRanges(File.ReadAllLines("/proc/self/maps")))
            {
                _ = madvise((nuint)start, (nuint)bytes, Advice);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or DllNotFoundException)
        {
            // It is only advice.
        }
    }

    [DllImport("libc")]
    private static extern int madvise(nuint start, nuint bytes, int advice);
}
