using ER.Tests.Cli;

namespace ER.Tests.Matching;

/// <summary>Holds the quick public tables to their floors, with no options.</summary>
public class AccuracyTests
{
    [Theory]
    [InlineData("febrl3")]
    [InlineData("febrl4")]
    [InlineData("fake_1000")]
    [InlineData("cora")]
    [InlineData("dblp-acm")]
    [InlineData("abt-buy")]
    [InlineData("fodors-zagats")]
    public void A_public_table_holds_its_floor(string set)
    {
        string[] files = [.. Directory.GetFiles(SharedData.PathOf(set)).Where(file => Path.GetFileName(file) != "truth.csv").Order()];
        using var workspace = new Workspace();

        workspace.Succeed(["resolve", .. files, "--out", workspace.PathOf("out")]);

        HashSet<(string, string)> truth = [.. Rows(SharedData.PathOf(set, "truth.csv")).Select(row => (row[0], row[1]))];
        List<(string, string)> predicted =
        [
            .. from entity in workspace.ReadCsv("out/entities.csv").Skip(1).GroupBy(row => row[2])
               from first in entity
               from second in entity
               where files.Length == 1 ? string.CompareOrdinal(first[1], second[1]) < 0 : (first[0], second[0]) == ("left", "right")
               select (first[1], second[1]),
        ];
        double f1 = 2.0 * predicted.Count(truth.Contains) / (predicted.Count + truth.Count);
        Assert.InRange(f1, SharedData.FloorOf(set), 1);
    }

    private static IEnumerable<string[]> Rows(string path) => Workspace.ParseCsv(File.ReadAllText(path)).Skip(1);
}
