namespace ER.Clr.Matching.Modelling;

/// <summary>
/// One number of a model or of its priors. T-SQL passes them as whole numbers, <c>class slot level number;</c> and in any order,
/// where the number is a logarithm in ten-thousandths. Classes and slots count from 1, so that 0 can stand for all of them.
/// </summary>
public sealed class ModelEntry(int classId, int slot, int level, double value)
{
    private const double UnitsPerLog = 1e4;

    public int ClassId => classId;

    public int Slot => slot;

    public int Level => level;

    public double Value => value;

    internal static List<ModelEntry> Parse(string list)
    {
        var entries = new List<ModelEntry>();
        for (int position = 0; position < list.Length;)
        {
            entries.Add(new ModelEntry(
                (int)ReadNumber(list, ref position),
                (int)ReadNumber(list, ref position),
                (int)ReadNumber(list, ref position),
                Math.Exp(ReadNumber(list, ref position) / UnitsPerLog)));
        }

        return entries;
    }

    /// <summary>Reads a whole number and the character that ends it.</summary>
    internal static long ReadNumber(string list, ref int position)
    {
        int sign = list[position] == '-' ? -1 : 1;
        long number = 0;
        for (position += sign < 0 ? 1 : 0; list[position] is >= '0' and <= '9'; position++)
        {
            number = (number * 10) + (list[position] - '0');
        }

        position++;
        return sign * number;
    }
}
