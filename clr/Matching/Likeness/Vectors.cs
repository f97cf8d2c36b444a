namespace ER.Clr.Matching.Likeness;

/// <summary>Numbers from -16 to 16 as text, one character each in thousandths, so that a pair's features travel as one value.</summary>
internal static class Vectors
{
    // The range stays clear of ASCII, which parts vectors in a list, and of surrogates.
    private const int Zero = 0x8000;
    private const int Reach = 16000;
    private const double Unit = 1000;

    public static char Encode(double value) => (char)(Zero + (int)Math.Round(Math.Max(-Reach, Math.Min(Reach, value * Unit))));

    public static double Decode(char code) => (code - Zero) / Unit;

    public static string Encode(double[] values)
    {
        var text = new char[values.Length];
        for (int place = 0; place < text.Length; place++)
        {
            text[place] = Encode(values[place]);
        }

        return new string(text);
    }

    /// <summary>Places that the text lacks are 0.</summary>
    public static double[] Decode(string text, int length)
    {
        var values = new double[length];
        for (int place = 0; place < Math.Min(length, text.Length); place++)
        {
            values[place] = Decode(text[place]);
        }

        return values;
    }

    public static double Dot(string first, string second)
    {
        long sum = 0;
        for (int place = 0; place < Math.Min(first.Length, second.Length); place++)
        {
            sum += (long)(first[place] - Zero) * (second[place] - Zero);
        }

        return sum / (Unit * Unit);
    }
}
