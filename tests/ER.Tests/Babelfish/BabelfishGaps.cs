using ER.Tests.TSqlt;

namespace ER.Tests;

/// <summary>Deals with what Babelfish 4.2 cannot do.</summary>
internal static class BabelfishGaps
{
    private static readonly Dictionary<string, string> Listed = File.ReadLines(Checkout.PathOf("tests", "ER.Tests", "Babelfish", "gaps.txt"))
        .Where(line => line.Length > 0 && line[0] != '#')
        .Select(line => line.Split(" => "))
        .ToDictionary(parts => parts[0], parts => parts[1]);

    /// <summary>It ignores NOWAIT and sends only full packets, so each line of progress is followed by enough to fill two.</summary>
    public static void FlushProgress(IDatabase database)
    {
        if (TestServer.IsBabelfish)
        {
            string say = Checkout.Product.Modules.Single(script => script.Name == "er_internal.Say").Definition("ALTER");
            string filler = string.Concat(Enumerable.Repeat($"PRINT N'{new string('.', 1000)}';\n", 9));
            database.Execute(say.Insert(say.LastIndexOf("END;", StringComparison.Ordinal), filler));
        }
    }

    public static void SkipIfListed(TestClass testClass, string test)
    {
        if (TestServer.IsBabelfish && Listed.TryGetValue($"{testClass.Name}.[{test}]", out string? reason))
        {
            Assert.Skip($"Babelfish: {reason}");
        }
    }
}
