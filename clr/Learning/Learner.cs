namespace ER.Clr.Learning;

/// <summary>Learns from answers how far to trust the label-free scores, and how to correct them.</summary>
internal static class Learner
{
    public const double Slips = 0.03;

    private const int AccountsWithoutChange = 3;

    // The label-free scores may be right; or right, with half or nearly all of the answers exceptions, as when a steward mends
    // single entities; or a little off, or far off. Each account is a prior of its own width, share of slips and chance.
    private static readonly double[] Widths = [0, 0, 0, 0.4, 1, 2.5];
    private static readonly double[] Exceptions = [Slips, 0.45, 0.92, Slips, Slips, Slips];
    private static readonly double[] Chances = [0.44, 0.06, 0.08, 0.22, 0.15, 0.05];

    /// <summary>The start itself while the answers bear it out, and else the priors' fits, mixed by how well each foretold them.</summary>
    /// <param name="givens">Labels that go without saying. They hold every fit, and are no evidence for any account.</param>
    public static double[] Fit(Example[] answers, Example[] givens, double[] start, double[] spreads)
    {
        if (answers.Length == 0)
        {
            return start;
        }

        var all = new Example[answers.Length + givens.Length];
        answers.CopyTo(all, 0);
        givens.CopyTo(all, answers.Length);
        var fits = new Regression[Widths.Length];
        var shares = new double[Widths.Length];
        double best = double.MinValue;
        for (int index = 0; index < fits.Length; index++)
        {
            var scaled = new double[spreads.Length];
            Matrix.Add(scaled, Widths[index], spreads);
            fits[index] = new Regression(all, start, scaled, Exceptions[index]);
            shares[index] = fits[index].LogEvidence - new Regression(givens, start, scaled, Exceptions[index]).LogEvidence;
            best = Math.Max(best, shares[index]);
        }

        double total = 0, unchanged = 0;
        for (int index = 0; index < fits.Length; index++)
        {
            shares[index] = Chances[index] * Math.Exp(shares[index] - best);
            total += shares[index];
            unchanged += index < AccountsWithoutChange ? shares[index] : 0;
        }

        if (unchanged >= total / 2)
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
