using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Cheap tests that spare the edit distance for most pairs of values, which have nothing to do with each other.</summary>
public static class Slips
{
    /// <summary>Whether two different texts are one insertion, deletion, substitution or swap of neighbours apart.</summary>
    public static bool AreOneApart(Slice first, Slice second)
    {
        // One slip cannot change both ends of a text of three characters or more.
        if (Math.Abs(first.Length - second.Length) > 1
            || (first.Length > 2 && first[0] != second[0] && first[first.Length - 1] != second[second.Length - 1]))
        {
            return false;
        }

        int prefix = first.CommonPrefixLength(second);
        int shared = prefix + first.Part(prefix).CommonSuffixLength(second.Part(prefix));
        int firstRest = first.Length - shared, secondRest = second.Length - shared;
        return Math.Max(firstRest, secondRest) == 1
            || (firstRest == 2 && secondRest == 2 && first[prefix] == second[prefix + 1] && first[prefix + 1] == second[prefix]);
    }

    /// <summary>A lower bound on the edits between two texts: how many kinds of character one has that the other lacks.</summary>
    public static int AtLeast(Slice first, Slice second) => AtLeast(Kinds(first), Kinds(second));

    internal static int AtLeast(ulong firstKinds, ulong secondKinds) => Math.Max(Count(firstKinds & ~secondKinds), Count(secondKinds & ~firstKinds));

    /// <summary>A lower bound for codes, which have few kinds of character: how many of one's characters the other has too few of.</summary>
    public static int AtLeastByCounts(Slice first, Slice second)
    {
        // Sixteen counters of four bits. Characters that share one only loosen the bound.
        const int MostCounted = 15;
        if (first.Length > MostCounted)
        {
            return AtLeast(first, second);
        }

        ulong counts = 0;
        for (int index = 0; index < first.Length; index++)
        {
            counts += 1UL << (4 * (first[index] & MostCounted));
        }

        int shared = 0;
        for (int index = 0; index < second.Length; index++)
        {
            int shift = 4 * (second[index] & MostCounted);
            ulong isLeft = (((counts >> shift) & MostCounted) + MostCounted) >> 4;
            counts -= isLeft << shift;
            shared += (int)isLeft;
        }

        return Math.Max(first.Length, second.Length) - shared;
    }

    /// <summary>A bit for each kind of character in the text.</summary>
    internal static ulong Kinds(Slice text)
    {
        string source = text.Source;
        ulong kinds = 0;
        for (int index = text.Start, end = index + text.Length; index < end; index++)
        {
            // Letters and digits would otherwise share bits.
            char character = source[index];
            kinds |= 1UL << (character < 'a' ? character - 16 : character - 'a');
        }

        return kinds;
    }

    private static int Count(ulong bits)
    {
        bits -= (bits >> 1) & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
        return (int)(unchecked(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }
}
