using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Comparing;

/// <summary>
/// Compares two packed records. The result, a pattern, has two characters for each slot: its level and the rarity in bits
/// of what agrees. Then come two for each <see cref="Remark"/>: its slot and its number. All are counted from A.
/// </summary>
public static class PairComparer
{
    public static string Pattern(string first, string second, string layout)
    {
        // The result must not depend on which record was loaded first.
        Pair pair = string.CompareOrdinal(first, second) <= 0 ? new(first, second, layout) : new(second, first, layout);
        for (int slot = 0; slot < layout.Length; slot++)
        {
            if (pair.ComparisonOf(slot) != Comparison.Text)
            {
                CompareValues(ref pair, slot, slot);
            }
            else if (pair.BothHave(slot))
            {
                CompareTexts(ref pair, slot);
            }
        }

        FindMovedValues(ref pair);
        for (int slot = 0; slot < layout.Length; slot++)
        {
            if (pair.WholeOf(slot) >= 0 && pair.LevelOf(slot) == Level.Missing)
            {
                PartComparer.Compare(ref pair, slot, pair.WholeOf(slot));
            }
        }

        Remarks.Add(ref pair);
        return pair.ToPattern();
    }

    // Of several values, the two that agree best count.
    private static void CompareValues(ref Pair pair, int slot, int rightSlot)
    {
        for (int a = pair.Left.Start(slot); a < pair.Left.End(slot);)
        {
            Field left = pair.Left.At(slot, a);
            for (int b = pair.Right.Start(rightSlot); b < pair.Right.End(rightSlot);)
            {
                Field right = pair.Right.At(rightSlot, b);
                Level level = ValueComparer.Compare(left.Value, right.Value, pair.ComparisonOf(slot));
                if (level >= pair.LevelOf(slot))
                {
                    pair.Set(slot, level, Math.Min(left.Bits, right.Bits));
                }

                b = right.End;
            }

            a = left.End;
        }
    }

    private static void CompareTexts(ref Pair pair, int slot)
    {
        Field leftRarest = pair.Left.Last(slot), rightRarest = pair.Right.Last(slot);
        double similarity = TextComparer.Similarity(pair.LeftWords(), pair.RightWords(), slot, out double bits);
        int tenths = Math.Min((int)(similarity * 10), 9);
        Level level = pair.AreSingle(slot) && leftRarest.Value == rightRarest.Value ? Level.Equal : tenths == 0 ? Level.Different : Level.SharedWords + tenths;

        // A text that many records share is weak evidence however rare its words, and a unique one is rarer than counting can show.
        pair.Set(slot, level, Math.Min(bits, 1.75 * Math.Min(leftRarest.Bits, rightRarest.Bits)));
    }

    // A value that turns up in another slot, as when first and last names are swapped, has the two slots compared crosswise.
    private static void FindMovedValues(ref Pair pair)
    {
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            Comparison comparison = pair.ComparisonOf(slot);
            bool isUnexplained = comparison != Comparison.Text && pair.LevelOf(slot) <= Level.Slight;
            for (int other = 0; isUnexplained && other < pair.Slots; other++)
            {
                if (pair.ComparisonOf(other) == comparison && other != slot && pair.LevelOf(other) <= Level.Slight && MarkMoved(ref pair, slot, other))
                {
                    pair.Set(other, Level.Missing, 0);
                    CompareValues(ref pair, other, slot);
                    pair.MarkCrossed(slot, other);
                    break;
                }
            }
        }
    }

    private static bool MarkMoved(ref Pair pair, int slot, int rightSlot)
    {
        if (!pair.Left.MayShare(slot, pair.Right, rightSlot))
        {
            return false;
        }

        for (int a = pair.Left.Start(slot); a < pair.Left.End(slot);)
        {
            Field left = pair.Left.At(slot, a);
            for (int b = pair.Right.Start(rightSlot); b < pair.Right.End(rightSlot) && left.Value.Length >= 3;)
            {
                Field right = pair.Right.At(rightSlot, b);
                if (left.Value == right.Value)
                {
                    pair.Set(slot, Level.Moved, Math.Min(left.Bits, right.Bits));
                    return true;
                }

                b = right.End;
            }

            a = left.End;
        }

        return false;
    }
}
