using ER.Tests.TSqlt;

namespace ER.Tests;

/// <summary>Skips, with the reason, the tSQLt tests that ask of Babelfish 4.2 what it cannot do.</summary>
internal static class BabelfishGaps
{
    private static readonly Dictionary<string, string> Listed = File.ReadLines(Checkout.PathOf("tests", "ER.Tests", "Babelfish", "gaps.txt"))
        .Where(line => line.Length > 0 && line[0] != '#')
        .Select(line => line.Split(" => "))
        .ToDictionary(parts => parts[0], parts => parts[1]);

    public static void SkipIfListed(TestClass testClass, string test)
    {
        if (TestServer.IsBabelfish && Listed.TryGetValue($"{testClass.Name}.[{test}]", out string? reason))
        {
            Assert.Skip($"Babelfish: {reason}");
        }
    }
}
