using BenchmarkDotNet.Attributes;
using ER.Clr.Similarity;

namespace ER.Kernels;

/// <summary>
/// Each kernel compares the same seeded pairs, too many for the branch predictor to learn.
/// Half are a text and a copy with one or two typing errors, and half are unrelated, as candidate pairs are.
/// </summary>
public class Kernels
{
    private const int PairCount = 4096;

    // Letters in roughly the proportions of English names.
    private const string Letters = "aaaabccddeeeeefghhiiijkllmmnnnooopprrrsssttuuvwyz";

    private readonly F23.StringSimilarity.Levenshtein f23Levenshtein = new();
    private readonly F23.StringSimilarity.OptimalStringAlignment f23Alignment = new();
    private readonly F23.StringSimilarity.JaroWinkler f23JaroWinkler = new();
    private (string First, string Second)[] pairs = [];

    /// <summary>A surname, a full name, a street address and a title.</summary>
    public static int[] Lengths => [7, 14, 30, 80];

    [ParamsSource(nameof(Lengths))]
    public int Length { get; set; }

    [GlobalSetup]
    public void MakePairs()
    {
        var random = new Random(1);
        string Text() => random.GetString(Letters, Length + random.Next(-2, 3));
        pairs = [.. Enumerable.Range(0, PairCount).Select(_ => Text())
            .Select(text => (text, random.Next(2) == 0 ? Text() : Mistype(text, random)))];
    }

    [Benchmark(Description = "Levenshtein: ER", OperationsPerInvoke = PairCount)]
    public double Levenshtein() => Sum((first, second) => EditDistance.Levenshtein(first, second));

    [Benchmark(Description = "Levenshtein: ER, cutoff 2", OperationsPerInvoke = PairCount)]
    public double LevenshteinWithCutoff() => Sum((first, second) => EditDistance.Levenshtein(first, second, cutoff: 2));

    [Benchmark(Description = "Levenshtein: F23.StringSimilarity", OperationsPerInvoke = PairCount)]
    public double LevenshteinOfF23() => Sum((first, second) => f23Levenshtein.Distance(first, second));

    [Benchmark(Description = "Levenshtein: Fastenshtein", OperationsPerInvoke = PairCount)]
    public double LevenshteinOfFastenshtein() => Sum((first, second) => Fastenshtein.Levenshtein.Distance(first, second));

    [Benchmark(Description = "Levenshtein: Quickenshtein", OperationsPerInvoke = PairCount)]
    public double LevenshteinOfQuickenshtein() => Sum((first, second) => Quickenshtein.Levenshtein.GetDistance(first, second));

    [Benchmark(Description = "Damerau: ER", OperationsPerInvoke = PairCount)]
    public double Damerau() => Sum((first, second) => EditDistance.Damerau(first, second));

    [Benchmark(Description = "Damerau: F23.StringSimilarity", OperationsPerInvoke = PairCount)]
    public double DamerauOfF23() => Sum((first, second) => f23Alignment.Distance(first, second));

    [Benchmark(Description = "Jaro-Winkler: ER", OperationsPerInvoke = PairCount)]
    public double JaroWinkler() => Sum((first, second) => Jaro.Winkler(first, second));

    [Benchmark(Description = "Jaro-Winkler: ER, cutoff 0.88", OperationsPerInvoke = PairCount)]
    public double JaroWinklerWithCutoff() => Sum((first, second) => Jaro.Winkler(first, second, cutoff: 0.88));

    [Benchmark(Description = "Jaro-Winkler: F23.StringSimilarity", OperationsPerInvoke = PairCount)]
    public double JaroWinklerOfF23() => Sum((first, second) => f23JaroWinkler.Similarity(first, second));

    private static string Mistype(string text, Random random)
    {
        for (int errors = random.Next(1, 3); errors > 0; errors--)
        {
            int at = random.Next(text.Length);
            text = random.Next(3) switch
            {
                0 => text.Remove(at, 1),
                1 => text.Insert(at, random.GetString(Letters, 1)),
                _ => text.Remove(at, 1).Insert(at, random.GetString(Letters, 1)),
            };
        }

        return text;
    }

    private double Sum(Func<string, string, double> kernel)
    {
        double sum = 0;
        foreach ((string first, string second) in pairs)
        {
            sum += kernel(first, second);
        }

        return sum;
    }
}
