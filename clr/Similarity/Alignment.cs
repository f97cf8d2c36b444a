using ER.Clr.Text;

namespace ER.Clr.Similarity;

/// <summary>Similarities from 0 to 1 by sequence alignment, in which a match scores 1, and a mismatch or a gap -1.</summary>
public static class Alignment
{
    private const int Match = 1;
    private const int Mismatch = -1;
    private const int Gap = -1;

    /// <summary>The best alignment of any part of one text with any part of the other, over the shorter length.</summary>
    public static double SmithWaterman(Slice first, Slice second) => Similarity(first, second, isLocal: true);

    /// <summary>The best alignment of the whole texts, scaled from plus or minus the longer length.</summary>
    public static double NeedlemanWunsch(Slice first, Slice second) => Similarity(first, second, isLocal: false);

    private static double Similarity(Slice first, Slice second, bool isLocal)
    {
        if (first.IsEmpty || second.IsEmpty)
        {
            return first.Length == second.Length ? 1 : 0;
        }

        if (CodePoints.HasSurrogates(first) || CodePoints.HasSurrogates(second))
        {
            CodePoints.Narrow(ref first, ref second);
        }

        double score = Score(first, second, isLocal);
        int longer = Math.Max(first.Length, second.Length);
        return isLocal ? score / Math.Min(first.Length, second.Length) : (score + longer) / (2 * longer);
    }

    private static int Score(Slice first, Slice second, bool isLocal)
    {
        // A local alignment can start afresh anywhere, so none of its cells is negative.
        int floor = isLocal ? 0 : int.MinValue;
        var cells = new int[second.Length + 1];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = Math.Max(floor, column * Gap);
        }

        int best = 0;
        for (int row = 0; row < first.Length; row++)
        {
            int diagonal = cells[0];
            cells[0] = Math.Max(floor, diagonal + Gap);
            for (int column = 1; column < cells.Length; column++)
            {
                int paired = diagonal + (first[row] == second[column - 1] ? Match : Mismatch);
                int gapped = Math.Max(cells[column], cells[column - 1]) + Gap;
                diagonal = cells[column];
                cells[column] = Math.Max(floor, Math.Max(paired, gapped));
                best = Math.Max(best, cells[column]);
            }
        }

        return isLocal ? best : cells[second.Length];
    }
}
