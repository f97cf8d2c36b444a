using ER.Clr.Text;

namespace ER.Clr.Similarity;

/// <summary>
/// Jaro's similarity and Winkler's variant, from 0 to 1. Texts of up to 64 characters, without surrogate pairs,
/// are compared a word of bits at a time and allocate nothing.
/// </summary>
public static class Jaro
{
    private const int MaxPrefix = 4;
    private const double PrefixWeight = 0.1;
    private const double BonusThreshold = 0.7;

    // Keeps rounding from ruling out a pair whose similarity is exactly the cutoff.
    private const double Slack = 1e-9;

    /// <summary>A similarity below the cutoff is returned as 0.</summary>
    public static double Similarity(Slice first, Slice second, double cutoff = 0) => Compare(first, second, cutoff, maxPrefix: 0);

    /// <summary>Above 0.7, adds a bonus for up to four leading characters in common. Below the cutoff it returns 0.</summary>
    public static double Winkler(Slice first, Slice second, double cutoff = 0) => Compare(first, second, cutoff, MaxPrefix);

    private static double Compare(Slice first, Slice second, double cutoff, int maxPrefix)
    {
        if (CodePoints.HasSurrogates(first) || CodePoints.HasSurrogates(second))
        {
            CodePoints.Narrow(ref first, ref second);
        }

        Slice shorter = first.Length <= second.Length ? first : second;
        Slice longer = first.Length <= second.Length ? second : first;
        int prefix = shorter.CommonPrefixLength(longer);
        if (prefix == longer.Length)
        {
            return cutoff <= 1 ? 1 : 0;
        }

        double bonus = Math.Min(prefix, maxPrefix) * PrefixWeight;
        int allowedMisses = cutoff > 0 ? AllowedMisses(shorter.Length, longer.Length, cutoff, bonus) : shorter.Length;
        if (shorter.IsEmpty || allowedMisses < 0)
        {
            return 0;
        }

        int reach = Math.Max((longer.Length / 2) - 1, 0);
        double similarity = longer.Length <= Bits.WordSize
            ? InOneWord(shorter, longer, reach, allowedMisses)
            : WithFlags(shorter, longer, reach);
        if (similarity > BonusThreshold)
        {
            similarity += bonus * (1 - similarity);
        }

        return similarity >= cutoff ? similarity : 0;
    }

    /// <summary>How many characters of the shorter text can go unmatched before the cutoff is out of reach.</summary>
    private static int AllowedMisses(int shorter, int longer, double cutoff, double bonus)
    {
        double jaroNeeded = (Math.Min(cutoff, 2) - bonus) / (1 - bonus);
        double matchesNeeded = ((3 * jaroNeeded) - 1) * shorter * longer / (shorter + longer);
        return shorter - (int)Math.Ceiling(matchesNeeded - Slack);
    }

    private static double InOneWord(Slice shorter, Slice longer, int reach, int allowedMisses)
    {
        var pattern = new Pattern(longer);
        ulong window = Bits.First(reach + 1);
        ulong matchedInShorter = 0, matchedInLonger = 0;
        int misses = 0;
        for (int index = 0; index < shorter.Length; index++)
        {
            ulong candidates = pattern.Find(shorter[index]) & window & ~matchedInLonger;

            // Arithmetic in place of a branch that could not be predicted.
            ulong found = (candidates | (0 - candidates)) >> 63;
            matchedInLonger |= Bits.Lowest(candidates);
            matchedInShorter |= found << index;
            misses += 1 - (int)found;
            if (misses > allowedMisses)
            {
                return 0;
            }

            window = (window << 1) | ((uint)(index - reach) >> 31);
        }

        int outOfOrder = 0;
        for (; matchedInShorter != 0; matchedInShorter &= matchedInShorter - 1, matchedInLonger &= matchedInLonger - 1)
        {
            outOfOrder += shorter[Bits.IndexOfLowest(matchedInShorter)] == longer[Bits.IndexOfLowest(matchedInLonger)] ? 0 : 1;
        }

        return Score(shorter.Length - misses, outOfOrder, shorter.Length, longer.Length);
    }

    private static double WithFlags(Slice shorter, Slice longer, int reach)
    {
        var isMatched = new bool[longer.Length];
        var matchedInOrder = new char[shorter.Length];
        int matches = 0;
        for (int index = 0; index < shorter.Length; index++)
        {
            Slice reachable = longer.Part(0, Math.Min(index + reach + 1, longer.Length));
            int found = reachable.IndexOf(shorter[index], Math.Max(index - reach, 0));
            while (found >= 0 && isMatched[found])
            {
                found = reachable.IndexOf(shorter[index], found + 1);
            }

            if (found >= 0)
            {
                isMatched[found] = true;
                matchedInOrder[matches++] = shorter[index];
            }
        }

        int outOfOrder = 0;
        for (int index = 0, match = 0; match < matches; index++)
        {
            if (isMatched[index] && longer[index] != matchedInOrder[match++])
            {
                outOfOrder++;
            }
        }

        return Score(matches, outOfOrder, shorter.Length, longer.Length);
    }

    private static double Score(int matches, int outOfOrder, double shorter, double longer)
    {
        int transpositions = outOfOrder / 2;
        return matches == 0 ? 0 : ((matches / shorter) + (matches / longer) + ((double)(matches - transpositions) / matches)) / 3;
    }
}
