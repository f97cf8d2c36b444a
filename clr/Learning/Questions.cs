namespace ER.Clr.Learning;

/// <summary>
/// Chooses the pairs whose answers would most narrow the doubt about all the others (an A-optimal design, taken greedily).
/// The doubt includes that about the model itself, so a confident model is still put to the test, and each choice makes its like less useful.
/// </summary>
internal sealed class Questions
{
    private readonly Example[] pool;
    private readonly double[] logOdds;

    // For each pair: the covariance times its features, how much its answer tells, and how much of the pool's doubt lies along it.
    private readonly double[][] reaches;
    private readonly double[] information;
    private readonly double[] gains;
    private readonly double[][] stakes;

    private Questions(Example[] pool, double[] weights, double[][] covariance)
    {
        this.pool = pool;
        logOdds = new double[pool.Length];
        reaches = new double[pool.Length][];
        information = new double[pool.Length];
        gains = new double[pool.Length];
        stakes = Matrix.Zero(weights.Length);
        for (int index = 0; index < pool.Length; index++)
        {
            logOdds[index] = pool[index].LogOdds(weights);
            reaches[index] = Matrix.Times(covariance, pool[index].Features);
            double same = Regression.Probability(logOdds[index] / Math.Sqrt(1 + (Math.PI * Variance(index) / 8)));

            // Far from the threshold a surprising answer would be taken for a slip.
            double said = Learner.Slips + ((1 - (2 * Learner.Slips)) * same);
            information[index] = Math.Pow(same * (1 - same), 2) / (said * (1 - said));
            Matrix.AddOuterProduct(stakes, pool[index].Weight * information[index], pool[index].Features);
        }

        for (int index = 0; index < pool.Length; index++)
        {
            gains[index] = Matrix.Dot(reaches[index], Matrix.Times(stakes, reaches[index]));
        }
    }

    /// <summary>The numbers of the chosen pairs, in order: a link and a pair that is none by turns, while there are both.</summary>
    public static List<int> Choose(Example[] pool, Example[] answers, double[] weights, double[] spreads, int count)
    {
        var questions = new Questions(pool, weights, new Regression(answers, weights, spreads, Learner.Slips).Covariance);
        var chosen = new List<int>();
        var isTaken = new bool[pool.Length];
        while (chosen.Count < Math.Min(count, pool.Length))
        {
            int next = questions.Best(isTaken, wantsLink: (chosen.Count + answers.Length) % 2 == 0);
            isTaken[next] = true;
            chosen.Add(pool[next].Number);
            questions.SupposeAnswered(next);
        }

        return chosen;
    }

    private double Variance(int index) => Math.Max(0, Matrix.Dot(reaches[index], pool[index].Features));

    private double Shrinkage(int index) => information[index] / (1 + (information[index] * Variance(index)));

    private int Best(bool[] isTaken, bool wantsLink)
    {
        int best = -1, bestOfSide = -1;
        double most = double.MinValue, mostOfSide = double.MinValue;
        for (int index = 0; index < pool.Length; index++)
        {
            double merit = isTaken[index] ? double.MinValue : gains[index] * Shrinkage(index);
            if (merit > most)
            {
                best = index;
                most = merit;
            }

            if (merit > mostOfSide && (logOdds[index] >= 0) == wantsLink)
            {
                bestOfSide = index;
                mostOfSide = merit;
            }
        }

        return bestOfSide >= 0 ? bestOfSide : best;
    }

    // An answer narrows the covariance by one outer product, whatever it turns out to be.
    private void SupposeAnswered(int asked)
    {
        double[] reach = (double[])reaches[asked].Clone(), staked = Matrix.Times(stakes, reach);
        double shrinkage = Shrinkage(asked), own = Matrix.Dot(reach, staked);
        for (int index = 0; index < pool.Length; index++)
        {
            double factor = shrinkage * Matrix.Dot(reach, pool[index].Features);
            gains[index] += (factor * factor * own) - (2 * factor * Matrix.Dot(reaches[index], staked));
            Matrix.Add(reaches[index], -factor, reach);
        }
    }
}
