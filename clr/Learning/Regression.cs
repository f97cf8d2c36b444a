namespace ER.Clr.Learning;

/// <summary>
/// Logistic regression on similarity features (Kejriwal, section 2.2) with a Gaussian prior, fitted by Newton's method.
/// A share of the labels may be slips, so one answer that flies against all the others moves little.
/// </summary>
internal sealed class Regression
{
    private const int MostSteps = 40;
    private const double LongestStep = 2;
    private const double Tolerance = 1e-4;

    private readonly Example[] examples;
    private readonly double[] centre;
    private readonly double[] spreads;

    /// <param name="spreads">The prior's standard deviations. A weight with none stays at the centre.</param>
    public Regression(Example[] examples, double[] centre, double[] spreads, double slips)
    {
        this.examples = examples;
        this.centre = centre;
        this.spreads = spreads;
        Weights = (double[])centre.Clone();

        // From a confident start every contrary answer looks like a slip, so the fit first believes them all.
        Covariance = Climb(0, out double logDeterminant);
        if (slips > 0)
        {
            Covariance = Climb(slips, out logDeterminant);
        }

        LogEvidence = LogLikelihood(slips) - (logDeterminant / 2);
        for (int place = 0; place < spreads.Length; place++)
        {
            LogEvidence -= spreads[place] == 0 ? 0 : Math.Pow((Weights[place] - centre[place]) / spreads[place], 2) / 2;
        }
    }

    public double[] Weights { get; }

    /// <summary>Of the weights, in Laplace's approximation.</summary>
    public double[][] Covariance { get; }

    /// <summary>How well the prior foretold the labels.</summary>
    public double LogEvidence { get; }

    public static double Probability(double logOdds) => 1 / (1 + Math.Exp(-Math.Max(-30, Math.Min(30, logOdds))));

    private double[][] Climb(double slips, out double logDeterminant)
    {
        for (int steps = 1; ; steps++)
        {
            var slope = new double[Weights.Length];
            double[][] covariance = Curvature(slips, slope, out logDeterminant);
            double[] step = Matrix.Times(covariance, slope);
            double length = Math.Sqrt(Matrix.Dot(step, step));
            Matrix.Add(Weights, Math.Min(1, LongestStep / Math.Max(length, Tolerance)), step);
            if (length < Tolerance || steps == MostSteps)
            {
                return covariance;
            }
        }
    }

    // Fills the slope of the log-posterior, and gives the inverse of its curvature. That is taken in units of the spreads, where 0 is no special case.
    private double[][] Curvature(double slips, double[] slope, out double logDeterminant)
    {
        double[][] matrix = Matrix.Zero(Weights.Length);
        foreach (Example example in examples)
        {
            double same = Probability(example.LogOdds(Weights));
            double ifSame = same * (example.IsSame ? 1 - slips : slips), ifNot = (1 - same) * (example.IsSame ? slips : 1 - slips);
            Matrix.Add(slope, example.Weight * ((ifSame / (ifSame + ifNot)) - same), example.Features);
            Matrix.AddOuterProduct(matrix, example.Weight * same * (1 - same), example.Features);
        }

        Scale(matrix);
        for (int place = 0; place < Weights.Length; place++)
        {
            matrix[place][place] += 1;
            slope[place] -= spreads[place] == 0 ? 0 : (Weights[place] - centre[place]) / (spreads[place] * spreads[place]);
        }

        logDeterminant = Matrix.Invert(matrix);
        Scale(matrix);
        return matrix;
    }

    private void Scale(double[][] matrix)
    {
        for (int row = 0; row < matrix.Length; row++)
        {
            for (int column = 0; column < matrix.Length; column++)
            {
                matrix[row][column] *= spreads[row] * spreads[column];
            }
        }
    }

    private double LogLikelihood(double slips)
    {
        double sum = 0;
        foreach (Example example in examples)
        {
            double logOdds = example.LogOdds(Weights);
            sum += example.Weight * Math.Log(slips + ((1 - (2 * slips)) * Probability(example.IsSame ? logOdds : -logOdds)));
        }

        return sum;
    }
}
