using ER.Clr.Matching.Comparing;

namespace ER.Clr.Matching.Likeness;

/// <summary>The features of a pair that come from the job, from the pair's rivals and from its columns.</summary>
internal static class PairContext
{
    /// <summary>The features from <see cref="Feature.Constant"/> on.</summary>
    /// <param name="firstMargin">How far the pair is ahead of the best rival of its record in the earlier source.</param>
    /// <param name="choosers">1 when only that record must choose, 2 when only the other must, and 3 or 0 for both or neither.</param>
    public static string Describe(double modelOdds, bool isBarred, double richness, double firstMargin, double secondMargin, double runnersUp, int choosers)
    {
        double first = choosers == 2 ? secondMargin : firstMargin, second = choosers == 1 ? firstMargin : secondMargin;

        // Without a choice to make, standing out says nothing: a large entity's records all have close neighbours.
        double least = choosers == 0 ? Math.Min(0, Math.Min(first, second)) : Math.Min(first, second);
        double most = choosers == 0 ? Math.Min(0, Math.Max(first, second)) : Math.Max(first, second);
        var features = new double[(int)Feature.Count];
        features[(int)Feature.Constant] = 1;

        // In a link the model often takes noisy matches for lookalikes, so its refusal counts for little.
        features[(int)Feature.Agreement] = Math.Tanh(Math.Log(Math.Max(modelOdds, choosers == 0 ? 1e-20 : 0.15)) / 6);
        features[(int)Feature.Richness] = Math.Log((richness + 0.02) / 0.4) / 2;
        features[(int)Feature.LeastMargin] = least;
        features[(int)Feature.MostMargin] = most;
        features[(int)Feature.Ahead] = choosers == 0 ? 0 : Math.Tanh(8 * least);
        features[(int)Feature.RunnersUp] = runnersUp;
        features[(int)Feature.Barred] = isBarred ? 1 : 0;
        features[(int)Feature.FirstRepeats] = choosers != 0 && firstMargin > 0 && secondMargin <= 0 ? 1 : 0;
        features[(int)Feature.SecondRepeats] = choosers != 0 && secondMargin > 0 && firstMargin <= 0 ? 1 : 0;
        return Vectors.Encode(features).Substring((int)Feature.Constant);
    }

    /// <summary>For each slot of a pattern, from -0.5 for different to 0.5 for equal, and 0 where a value is missing.</summary>
    public static string Columns(string pattern, int slots)
    {
        var features = new double[slots];
        for (int slot = 0; slot < Math.Min(slots, pattern.Length / 2); slot++)
        {
            var level = (Level)(pattern[2 * slot] - 'A');
            features[slot] = level == Level.Missing ? 0 : Similarity(level) - 0.5;
        }

        return Vectors.Encode(features);
    }

    public static double Similarity(Level level) => level switch
    {
        > Level.SharedWords => (level - Level.SharedWords) / 10.0,
        >= Level.Equal => 1,
        Level.Close => 0.9,
        Level.Similar => 0.75,
        Level.Partial => 0.45,
        Level.Slight => 0.2,
        _ => 0,
    };
}
