using ER.Clr.Matching.Likeness;

namespace ER.Clr.Learning;

/// <summary>A pair as the learner sees it.</summary>
internal sealed class Example
{
    /// <summary>No label-free verdict counts for more than these log-odds, so that a few answers can overturn it.</summary>
    public const double MostOffset = 8;

    private const char Separator = ';';
    private const int HeaderLength = 5;
    private const int FirstDigit = 0x100;
    private const int DigitSpan = 0x4000;

    private Example(string packed, int length)
    {
        Number = ((packed[0] - FirstDigit) * DigitSpan) + packed[1] - FirstDigit;
        IsSame = Vectors.Decode(packed[2]) > 0;
        Weight = Math.Exp(Vectors.Decode(packed[3]));
        Offset = Vectors.Decode(packed[4]);
        Features = Vectors.Decode(packed.Substring(HeaderLength), length);
        if (length > (int)Feature.Verdict)
        {
            Features[(int)Feature.Verdict] = Offset / MostOffset;
        }
    }

    public int Number { get; }

    public bool IsSame { get; }

    /// <summary>How many pairs it stands for.</summary>
    public double Weight { get; }

    /// <summary>The log-odds that the learnt weights are added to.</summary>
    public double Offset { get; }

    public double[] Features { get; }

    /// <summary>Examples are joined in any order into a list.</summary>
    public static string Pack(int number, bool isSame, double weight, double offset, string vector) =>
        new string(
        [
            (char)(FirstDigit + (number / DigitSpan)), (char)(FirstDigit + (number % DigitSpan)), Vectors.Encode(isSame ? 1 : 0),
            Vectors.Encode(Math.Log(weight)), Vectors.Encode(Math.Max(-MostOffset, Math.Min(MostOffset, offset))),
        ]) + vector + Separator;

    /// <summary>In a fixed order, so that sums come out the same however the list was joined.</summary>
    public static Example[] Unpack(string list, int length)
    {
        string[] packed = list.Split([Separator], StringSplitOptions.RemoveEmptyEntries);
        Array.Sort(packed, StringComparer.Ordinal);
        var examples = new Example[packed.Length];
        for (int index = 0; index < packed.Length; index++)
        {
            examples[index] = new Example(packed[index], length);
        }

        return examples;
    }

    public double LogOdds(double[] weights) => Offset + Matrix.Dot(Features, weights);
}
