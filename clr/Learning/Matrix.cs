namespace ER.Clr.Learning;

/// <summary>The little linear algebra that a regression on some fifty features needs. A SAFE assembly can load no library for it.</summary>
internal static class Matrix
{
    public static double Dot(double[] first, double[] second)
    {
        double sum = 0;
        for (int index = 0; index < first.Length; index++)
        {
            sum += first[index] * second[index];
        }

        return sum;
    }

    public static double[][] Zero(int size)
    {
        var matrix = new double[size][];
        for (int row = 0; row < size; row++)
        {
            matrix[row] = new double[size];
        }

        return matrix;
    }

    public static double[] Times(double[][] matrix, double[] vector)
    {
        var product = new double[matrix.Length];
        for (int row = 0; row < product.Length; row++)
        {
            product[row] = Dot(matrix[row], vector);
        }

        return product;
    }

    public static void Add(double[] target, double factor, double[] vector)
    {
        for (int index = 0; index < target.Length; index++)
        {
            target[index] += factor * vector[index];
        }
    }

    public static void AddOuterProduct(double[][] matrix, double factor, double[] vector)
    {
        for (int row = 0; row < vector.Length; row++)
        {
            if (vector[row] != 0)
            {
                Add(matrix[row], factor * vector[row], vector);
            }
        }
    }

    /// <summary>Inverts a positive definite matrix in place, which needs no pivoting, and gives the logarithm of its determinant.</summary>
    public static double Invert(double[][] matrix)
    {
        double logDeterminant = 0;
        for (int step = 0; step < matrix.Length; step++)
        {
            double[] pivotRow = matrix[step];
            double pivot = pivotRow[step];
            logDeterminant += Math.Log(pivot);
            pivotRow[step] = 1;
            for (int column = 0; column < pivotRow.Length; column++)
            {
                pivotRow[column] /= pivot;
            }

            foreach (double[] row in matrix)
            {
                if (row != pivotRow)
                {
                    double factor = row[step];
                    row[step] = 0;
                    Add(row, -factor, pivotRow);
                }
            }
        }

        return logDeterminant;
    }
}
