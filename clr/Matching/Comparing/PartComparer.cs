using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Compares a value with the matching part of another record's text, as a postcode with that of a whole address.</summary>
internal static class PartComparer
{
    // A code is cleaned to one word, and may be written as two.
    private const int WordsOfCode = 2;

    /// <summary>Sets the level of a slot that only one record has, by the run of words that is most like it in the other's whole.</summary>
    public static void Compare(ref Pair pair, int slot, int whole)
    {
        bool isLeft = pair.Left.Has(slot);
        if (isLeft == pair.Right.Has(slot) || !(isLeft ? pair.Right : pair.Left).Has(whole))
        {
            return;
        }

        Field part = (isLeft ? pair.Left : pair.Right).Last(slot);
        TextComparer text = isLeft ? pair.RightWords() : pair.LeftWords();
        Comparison comparison = pair.ComparisonOf(slot);
        bool isCode = comparison != Comparison.Name;
        int most = isCode ? WordsOfCode : Tokenizer.Split(part.Value).Count;
        Level best = Level.Different;
        for (int first = text.Start(whole); first < text.End(whole); first++)
        {
            string run = "";
            for (int last = first; last < Math.Min(first + most, text.End(whole)); last++)
            {
                run += (isCode || last == first ? "" : " ") + text[last].ToString();
                Level level = ValueComparer.Compare(part.Value, isCode && run.TrimStart('0') is { Length: > 0 } code ? code : run, comparison);

                // Among many runs, one is loosely alike by chance.
                best = level > best && level >= Level.Close ? level : best;
            }
        }

        pair.Set(slot, best, part.Bits);
        pair.MarkCrossed(slot, slot);
    }
}
