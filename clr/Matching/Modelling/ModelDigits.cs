namespace ER.Clr.Matching.Modelling;

/// <summary>Positive numbers as logarithms in printable characters: two for a precision of 0.5%, or three for 0.01%.</summary>
internal static class ModelDigits
{
    private const char Zero = '#';
    private const int Base = 90;
    private const int CoarseOne = 5_000;
    private const double CoarseSteps = 200;
    private const int FineOne = 400_000;
    private const double FineSteps = 10_000;

    private static readonly double[] CoarseValues = ListCoarseValues();

    public static double ReadCoarse(string text, int index) => CoarseValues[((text[index] - Zero) * Base) + (text[index + 1] - Zero)];

    public static double ReadFine(string text, int index) =>
        Math.Exp((((((text[index] - Zero) * Base) + (text[index + 1] - Zero)) * Base) + (text[index + 2] - Zero) - FineOne) / FineSteps);

    public static void WriteCoarse(char[] text, int index, double value) => Write(text, index, 2, (Math.Log(value) * CoarseSteps) + CoarseOne, Base * Base);

    public static void WriteFine(char[] text, int index, double value) => Write(text, index, 3, (Math.Log(value) * FineSteps) + FineOne, Base * Base * Base);

    private static void Write(char[] text, int index, int digits, double steps, int limit)
    {
        // NaN counts as the least value: runtimes cast it differently.
        int code = steps > 0 ? (int)Math.Min(Math.Round(steps), limit - 1) : 0;
        for (int place = digits - 1; place >= 0; place--, code /= Base)
        {
            text[index + place] = (char)(Zero + (code % Base));
        }
    }

    private static double[] ListCoarseValues()
    {
        var values = new double[Base * Base];
        for (int code = 0; code < values.Length; code++)
        {
            values[code] = Math.Exp((code - CoarseOne) / CoarseSteps);
        }

        return values;
    }
}
