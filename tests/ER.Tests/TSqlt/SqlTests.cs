using System.Collections.Concurrent;

namespace ER.Tests.TSqlt;

/// <summary>Every tSQLt test in tests/sql, as an xunit case with its class as the trait tSQLt.</summary>
public sealed class SqlTests(TestRunner runner) : IClassFixture<TestRunner>
{
    private const string ClassSuffix = ".class.sql";

    private static readonly ConcurrentDictionary<string, TestClass> Classes = new();

    /// <summary>Scripts that are not classes hold what several classes share, and run first, in order of name.</summary>
    public static IEnumerable<string> HelperFiles => Files.Where(path => !IsClass(path));

    private static IEnumerable<string> Files =>
        Directory.EnumerateFiles(Checkout.PathOf("tests", "sql"), "*.sql").Order(StringComparer.Ordinal);

    public static IEnumerable<TheoryDataRow<string, string>> Cases() =>
        from path in Files.Where(IsClass)
        let testClass = Load(Path.GetFileName(path)[..^ClassSuffix.Length])
        from test in testClass.Tests
        select new TheoryDataRow<string, string>(testClass.Name, test)
        {
            TestDisplayName = $"{testClass.Name}.[{test}]",
            Label = "",
            Traits = { ["tSQLt"] = [testClass.Name], ["test"] = [test] },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Passes(string className, string test)
    {
        TestClass testClass = Load(className);
        BabelfishGaps.SkipIfListed(testClass, test);

        // What a test commits must not reach the others, so it gets a database of its own.
        using TestRunner? ownRunner = testClass.RunsInTransaction(test) ? null : new TestRunner();
        if ((ownRunner ?? runner).Run(testClass, test) is { } failure)
        {
            Assert.Fail(failure);
        }
    }

    private static bool IsClass(string path) => path.EndsWith(ClassSuffix, StringComparison.Ordinal);

    private static TestClass Load(string className) =>
        Classes.GetOrAdd(className, name => new TestClass(name, File.ReadAllText(Checkout.PathOf("tests", "sql", name + ClassSuffix))));
}
