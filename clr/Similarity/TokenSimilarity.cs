using ER.Clr.Text;

namespace ER.Clr.Similarity;

/// <summary>Similarities of lists of tokens, from 0 to 1, in which order does not count.</summary>
public static class TokenSimilarity
{
    /// <summary>Distinct tokens in both, over distinct tokens in either.</summary>
    public static double Jaccard(List<Slice> first, List<Slice> second)
    {
        // A dictionary, because SQL Server's host protection bars HashSet.
        var isOnlyInFirst = new Dictionary<Slice, bool>();
        foreach (Slice token in first)
        {
            isOnlyInFirst[token] = true;
        }

        int shared = 0;
        foreach (Slice token in second)
        {
            shared += isOnlyInFirst.TryGetValue(token, out bool isNewlyShared) && isNewlyShared ? 1 : 0;
            isOnlyInFirst[token] = false;
        }

        return isOnlyInFirst.Count == 0 ? 1 : (double)shared / isOnlyInFirst.Count;
    }

    /// <summary>
    /// Monge and Elkan (1996): the mean Jaro-Winkler similarity of each token to its closest on the other side.
    /// Theirs depends on which side comes first; this is the mean of both directions.
    /// </summary>
    public static double MongeElkan(List<Slice> first, List<Slice> second)
    {
        if (first.Count == 0 || second.Count == 0)
        {
            return first.Count == second.Count ? 1 : 0;
        }

        var bestOfFirst = new double[first.Count];
        var bestOfSecond = new double[second.Count];
        for (int row = 0; row < first.Count; row++)
        {
            for (int column = 0; column < second.Count; column++)
            {
                double similarity = Jaro.Winkler(first[row], second[column]);
                bestOfFirst[row] = Math.Max(bestOfFirst[row], similarity);
                bestOfSecond[column] = Math.Max(bestOfSecond[column], similarity);
            }
        }

        return (Mean(bestOfFirst) + Mean(bestOfSecond)) / 2;
    }

    private static double Mean(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }
}
