using ER.Data;

namespace ER.Benchmarks.Online;

/// <summary>The results of a series of calls, in their order, and how long the calls took.</summary>
internal sealed record Timed(IReadOnlyList<ResultSet> Results, double[] SortedMilliseconds, double MeanCpuMilliseconds)
{
    public static readonly string[] Headings = ["Median ms", "95th percentile ms", "Mean CPU ms"];

    public string[] Cells => [$"{Percentile(50):F0}", $"{Percentile(95):F0}", $"{MeanCpuMilliseconds:F0}"];

    /// <summary>The share of calls in whose first rows the expected value of a column occurs.</summary>
    public double Accuracy(string column, IEnumerable<object> expected, int rank) =>
        Results.Zip(expected).Average(call =>
        {
            int position = call.First.Columns.ToList().IndexOf(column);
            return call.First.Rows.Take(rank).Any(row => call.Second.Equals(row[position])) ? 1.0 : 0.0;
        });

    private double Percentile(int percent) => SortedMilliseconds[SortedMilliseconds.Length * percent / 100];
}
