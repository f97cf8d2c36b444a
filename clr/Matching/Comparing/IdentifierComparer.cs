using ER.Clr.Matching.Cleaning;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Tells another identifier from the same one with a slip, or without its prefix or suffix.</summary>
internal static class IdentifierComparer
{
    private const int FewestDigits = 3;

    // Among shorter ones, most slips give another's identifier.
    private const int ShortestSlipped = 5;

    public static Remark Compare(ref Pair pair, int slot, Slice left, Slice right)
    {
        Slice shorter = left.Length <= right.Length ? left : right, longer = left.Length <= right.Length ? right : left;
        if (Number(left) is { Length: >= FewestDigits } number && number == Number(right)
            && (longer.StartsWith(shorter) || longer.EndsWith(shorter) || Characters.CountDigits(shorter) == shorter.Length || Prefix(left) == Prefix(right))
            && left.Length != right.Length)
        {
            pair.Agree(slot, Level.Equal);
            return Remark.SameNumber;
        }

        bool isSlip = longer.Length >= ShortestSlipped && Slips.AreOneApart(left, right) && !AreInSequence(left, right) && !DifferInDate(ref pair);
        return isSlip ? Remark.None : Remark.Identifier;
    }

    // What is left between the letters and zeros at the start and the letters at the end.
    private static Slice Number(Slice code)
    {
        int start = 0, end = code.Length;
        while (start < end && (code[start] == '0' || !Characters.IsDigit(code[start])))
        {
            start++;
        }

        while (end > start && !Characters.IsDigit(code[end - 1]))
        {
            end--;
        }

        return code.Part(start, end - start);
    }

    private static Slice Prefix(Slice code)
    {
        int end = 0;
        while (end < code.Length && !Characters.IsDigit(code[end]))
        {
            end++;
        }

        return code.Part(0, end);
    }

    // Identifiers that are issued together, or that name variants, differ at the end.
    private static bool AreInSequence(Slice left, Slice right)
    {
        int last = left.Length - 1;
        return left.Length == right.Length && left.CommonPrefixLength(right) == last && (Math.Abs(left[last] - right[last]) <= 2 || !Characters.IsDigit(left[last]));
    }

    // With another date, a near number is the next document of a series.
    private static bool DifferInDate(ref Pair pair)
    {
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            if (pair.ComparisonOf(slot) == Comparison.Date && pair.LevelOf(slot) is > Level.Missing and < Level.Equal
                && Remarks.LevelOf(ref pair, Meaning.GivenName) == Level.Missing && Remarks.LevelOf(ref pair, Meaning.FullName) == Level.Missing)
            {
                return true;
            }
        }

        return false;
    }
}
