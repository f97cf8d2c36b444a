using ER.Cli.Jobs;
using static ER.Cli.Report.Cells;

namespace ER.Cli.Report;

/// <summary>The report's two charts.</summary>
internal static class Distributions
{
    private const int ScoreBins = 20;

    private static readonly long[] SizeBinEnds = [1, 2, 3, 4, 5, 10, 20, 50, 100, long.MaxValue];

    public static Html Scores(Job job, double threshold)
    {
        const string Query = "SELECT Hundredths * @Bins / 100 AS Bin, Pairs FROM er.ScoreCounts WHERE Job = @Job;";
        long[] counts = new long[ScoreBins];
        foreach (object?[] row in job.Query(Query, ("@Bins", ScoreBins)).Rows)
        {
            counts[Math.Clamp(Whole(row[0]), 0, ScoreBins - 1)] += Whole(row[1]);
        }

        Bar[] bars = [.. counts.Select((count, bin) => new Bar($"{Edge(bin):F2} to {Edge(bin + 1):F2}", count, Edge(bin + 0.5) < threshold))];
        (double, string)[] ticks = [(0, "0"), (0.25, "0.25"), (0.5, "0.5"), (0.75, "0.75"), (1, "1")];
        return Section(
            "scores",
            "Scores",
            $"{Words.Count(counts.Sum(), "pair")} scored, on a log scale. Few should be near the threshold.",
            BarChart.Draw("Number of pairs by score", bars, ticks, threshold));

        static double Edge(double bin) => bin / ScoreBins;
    }

    public static Html Sizes(JobSummary summary)
    {
        var bars = new List<Bar>();
        long start = 1;
        foreach (long end in SizeBinEnds)
        {
            string label = end == start ? $"{end}" : end == long.MaxValue ? $"{start}+" : $"{start}–{end}";
            long count = summary.Sizes.Where(group => group.Size >= start && group.Size <= end).Sum(group => group.Entities);
            bars.Add(new Bar(label, count, IsMuted: end == 1));
            start = end + 1;
        }

        return Section(
            "sizes",
            "Entity sizes",
            "Entities by their number of records, on a log scale.",
            BarChart.Draw("Number of entities by size", bars, bars.Select((bar, i) => ((i + 0.5) / bars.Count, bar.Label))));
    }
}
