namespace ER.Clr.Learning;

/// <summary>Learns from answers how far to trust the label-free scores, and how to correct them.</summary>
internal static class Learner
{
    public const double Slips = 0.03;

    // The label-free scores may be right; or right, with the answers mostly exceptions, as when a steward mends single entities;
    // or a little off, or far off. Each account is a prior of its own width, with its own share of slips and its own chance.
    private static readonly double[] Widths = [0, 0, 0.4, 1, 2.5];
    private static readonly double[] Exceptions = [Slips, 0.45, Slips, Slips, Slips];
    private static readonly double[] Chances = [0.5, 0.08, 0.22, 0.15, 0.05];

    /// <summary>The start itself while the answers bear it out, and else the priors' fits, mixed by how well each foretold them.</summary>
    public static double[] Fit(Example[] answers, double[] start, double[] spreads)
    {
        var fits = new Regression[Widths.Length];
        double best = double.MinValue;
        for (int index = 0; index < fits.Length; index++)
        {
            var scaled = new double[spreads.Length];
            Matrix.Add(scaled, Widths[index], spreads);
            fits[index] = new Regression(answers, start, scaled, Exceptions[index]);
            best = Math.Max(best, fits[index].LogEvidence);
        }

        var shares = new double[fits.Length];
        double total = 0;
        for (int index = 0; index < fits.Length; index++)
        {
            shares[index] = Chances[index] * Math.Exp(fits[index].LogEvidence - best);
            total += shares[index];
        }

        if (shares[0] + shares[1] >= total / 2)
        {
            return start;
        }

        var weights = new double[start.Length];
        for (int index = 0; index < fits.Length; index++)
        {
            Matrix.Add(weights, shares[index] / total, fits[index].Weights);
        }

        return weights;
    }
}
