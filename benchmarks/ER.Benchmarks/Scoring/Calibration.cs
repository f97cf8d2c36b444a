using System.Globalization;

namespace ER.Benchmarks.Scoring;

/// <summary>Whether scores are probabilities that mean what they say. Both figures are best at 0.</summary>
/// <param name="ExpectedError">The gap between score and share of true pairs, over ten bands weighted by size.</param>
/// <param name="Brier">The mean squared gap between a pair's score and its truth.</param>
internal sealed record Calibration(double ExpectedError, double Brier)
{
    private const int Bands = 10;

    /// <summary>Null when there is no pair to judge.</summary>
    public static Calibration? Of(IEnumerable<(double Score, bool IsTrue)> pairs)
    {
        var gapByBand = new double[Bands];
        double squaredGaps = 0;
        long count = 0;
        foreach ((double score, bool isTrue) in pairs)
        {
            double gap = score - (isTrue ? 1 : 0);
            gapByBand[Math.Clamp((int)(score * Bands), 0, Bands - 1)] += gap;
            squaredGaps += gap * gap;
            count++;
        }

        return count == 0 ? null : new Calibration(gapByBand.Sum(Math.Abs) / count, squaredGaps / count);
    }

    public static Calibration? OfLinks(string linksCsv, Truth truth) => Of(
        from row in Csv.ReadColumns(linksCsv, "left_source", "left_id", "right_source", "right_id", "score")
        let left = new RecordName(row[0], row[1])
        let right = new RecordName(row[2], row[3])
        where row[4] != "" && truth.Judges(left, right)
        select (double.Parse(row[4], CultureInfo.InvariantCulture), truth.Contains(left, right)));
}
