using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Cheap tests that spare the edit distance for most pairs of values, which have nothing to do with each other.</summary>
public static class Slips
{
    /// <summary>Whether two different texts are one insertion, deletion, substitution or swap of neighbours apart.</summary>
    public static bool AreOneApart(Slice first, Slice second)
    {
        if (Math.Abs(first.Length - second.Length) > 1)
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
    public static int AtLeast(Slice first, Slice second)
    {
        ulong inFirst = Kinds(first), inSecond = Kinds(second);
        return Math.Max(Count(inFirst & ~inSecond), Count(inSecond & ~inFirst));
    }

    private static ulong Kinds(Slice text)
    {
        string source = text.Source;
        ulong kinds = 0;
        for (int index = text.Start; index < text.Start + text.Length; index++)
        {
            // Letters and digits would otherwise share bits.
            char character = source[index];
            kinds |= 1UL << (character < 'a' ? character - 16 : character - 'a');
        }

        return kinds;
    }

    private static int Count(ulong bits)
    {
        int count = 0;
        for (; bits != 0; bits &= bits - 1)
        {
            count++;
        }

        return count;
    }
}
