using ER.Clr.Text;

namespace ER.Clr.Similarity;

/// <summary>
/// Edit distances by Myers's bit-vector algorithm (1999), with Hyyrö's term for transpositions (2003).
/// A column of the usual table is held as the places where it goes up or down by one from the cell above.
/// Nothing is allocated unless both texts differ over more than 64 characters, or one has surrogate pairs.
/// </summary>
public static class EditDistance
{
    // What a block of 64 rows hands to the block below, for each column.
    private const int CarryUp = 1;
    private const int CarryDown = 2;
    private const int CarrySwap = 4;

    /// <summary>Insertions, deletions and substitutions. A distance above the cutoff is returned as cutoff + 1.</summary>
    public static int Levenshtein(Slice first, Slice second, int cutoff = int.MaxValue) =>
        Distance(first, second, cutoff, swapMask: 0);

    /// <summary>
    /// Optimal string alignment: swapping two neighbours is also one edit, and no character is edited twice.
    /// A distance above the cutoff is returned as cutoff + 1.
    /// </summary>
    public static int Damerau(Slice first, Slice second, int cutoff = int.MaxValue) =>
        Distance(first, second, cutoff, swapMask: ulong.MaxValue);

    private static int Distance(Slice first, Slice second, int cutoff, ulong swapMask)
    {
        if (CodePoints.HasSurrogates(first) || CodePoints.HasSurrogates(second))
        {
            CodePoints.Narrow(ref first, ref second);
        }

        Slice shorter = first.Length <= second.Length ? first : second;
        Slice longer = first.Length <= second.Length ? second : first;
        if (longer.Length - shorter.Length > cutoff)
        {
            return cutoff + 1;
        }

        int prefix = shorter.CommonPrefixLength(longer);
        int shared = prefix + shorter.Part(prefix).CommonSuffixLength(longer.Part(prefix));
        shorter = shorter.Part(prefix, shorter.Length - shared);
        longer = longer.Part(prefix, longer.Length - shared);
        if (shorter.IsEmpty)
        {
            return longer.Length;
        }

        int distance = shorter.Length <= Bits.WordSize
            ? InOneWord(shorter, longer, cutoff, swapMask)
            : InBlocks(shorter, longer, swapMask);
        return distance > cutoff ? cutoff + 1 : distance;
    }

    // Follows the diagonal that ends in the last cell. It never decreases, so it shows early that the cutoff will be passed.
    private static int InOneWord(Slice shorter, Slice longer, int cutoff, ulong swapMask)
    {
        var pattern = new Pattern(shorter);
        int distance = longer.Length - shorter.Length;
        int diagonalStart = distance;
        ulong up = ulong.MaxValue, down = 0, same = 0, previousMatches = 0;
        for (int column = 0; column < longer.Length; column++)
        {
            ulong matches = pattern.Find(longer[column]);
            ulong swaps = ((~same & matches) << 1) & previousMatches;
            same = (((matches & up) + up) ^ up) | matches | down | swaps;
            if (column >= diagonalStart)
            {
                distance += (int)(~same >> (column - diagonalStart)) & 1;
                if (distance > cutoff)
                {
                    break;
                }
            }

            ulong acrossUp = ((down | ~(same | up)) << 1) | 1;
            ulong acrossDown = (same & up) << 1;
            up = acrossDown | ~(same | acrossUp);
            down = acrossUp & same;
            previousMatches = matches & swapMask;
        }

        return distance;
    }

    private static int InBlocks(Slice shorter, Slice longer, ulong swapMask)
    {
        var carries = new byte[longer.Length];
        for (int column = 0; column < carries.Length; column++)
        {
            carries[column] = CarryUp;
        }

        for (int row = 0; row < shorter.Length; row += Bits.WordSize)
        {
            AdvanceBlock(shorter.Part(row, Math.Min(Bits.WordSize, shorter.Length - row)), longer, carries, swapMask);
        }

        int distance = shorter.Length;
        foreach (byte carry in carries)
        {
            distance += (carry & CarryUp) - ((carry & CarryDown) / CarryDown);
        }

        return distance;
    }

    private static void AdvanceBlock(Slice rows, Slice columns, byte[] carries, ulong swapMask)
    {
        var pattern = new Pattern(rows);
        int lastRow = rows.Length - 1;
        ulong up = ulong.MaxValue, down = 0, same = 0, previousMatches = 0;
        for (int column = 0; column < carries.Length; column++)
        {
            ulong carry = carries[column];
            ulong downFromAbove = (carry & CarryDown) / CarryDown;
            ulong matches = pattern.Find(columns[column]);
            ulong swapStarts = ~same & matches;
            ulong swaps = ((swapStarts << 1) | (carry / CarrySwap)) & previousMatches;
            ulong reached = matches | downFromAbove;
            same = (((reached & up) + up) ^ up) | reached | down | swaps;

            ulong acrossUp = down | ~(same | up);
            ulong acrossDown = same & up;
            carries[column] = (byte)((((acrossUp >> lastRow) & 1) * CarryUp)
                | (((acrossDown >> lastRow) & 1) * CarryDown)
                | (((swapStarts >> lastRow) & 1) * CarrySwap));

            acrossUp = (acrossUp << 1) | (carry & CarryUp);
            acrossDown = (acrossDown << 1) | downFromAbove;
            up = acrossDown | ~(same | acrossUp);
            down = acrossUp & same;
            previousMatches = matches & swapMask;
        }
    }
}
