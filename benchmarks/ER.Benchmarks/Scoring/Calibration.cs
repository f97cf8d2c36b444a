using System.Globalization;

namespace ER.Benchmarks.Scoring;

/// <summary>Whether the scores of links are probabilities that mean what they say. Both figures are best at 0.</summary>
/// <param name="ExpectedError">The gap between score and share of true links, over ten bands weighted by size.</param>
/// <param name="Brier">The mean squared gap between a link's score and its truth.</param>
internal sealed record Calibration(double ExpectedError, double Brier)
{
    private const int Bands = 10;

    /// <summary>Null when there is no link to judge.</summary>
    public static Calibration? OfLinks(string linksCsv, Truth truth)
    {
        var gapByBand = new double[Bands];
        double squaredGaps = 0;
        long links = 0;
        foreach (string[] row in Csv.ReadColumns(linksCsv, "left_source", "left_id", "right_source", "right_id", "score"))
        {
            RecordName left = new(row[0], row[1]), right = new(row[2], row[3]);
            if (row[4] != "" && truth.Judges(left, right))
            {
                double score = double.Parse(row[4], CultureInfo.InvariantCulture);
                double gap = score - (truth.Contains(left, right) ? 1 : 0);
                gapByBand[Math.Clamp((int)(score * Bands), 0, Bands - 1)] += gap;
                squaredGaps += gap * gap;
                links++;
            }
        }

        return links == 0 ? null : new Calibration(gapByBand.Sum(Math.Abs) / links, squaredGaps / links);
    }
}
