using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Comparing;

/// <summary>
/// Compares two packed records. The result, a pattern, has two characters for each slot:
/// its level counted from A, and the rarity in bits of what agrees, counted from A.
/// </summary>
public sealed class PairComparer
{
    private const char Zero = 'A';
    private const int MostBits = 40;

    private readonly Field[] left;
    private readonly Field[] right;
    private readonly string layout;
    private readonly char[] pattern;
    private TextComparer? leftText;
    private TextComparer? rightText;

    private PairComparer(string first, string second, string layout)
    {
        left = RecordPacker.Unpack(first);
        right = RecordPacker.Unpack(second);
        this.layout = layout;
        pattern = new char[layout.Length * 2];
    }

    public static string Pattern(string first, string second, string layout)
    {
        // The result must not depend on which record was loaded first.
        PairComparer pair = string.CompareOrdinal(first, second) <= 0 ? new(first, second, layout) : new(second, first, layout);
        pair.CompareSlots();
        pair.FindMovedValues();
        return new string(pair.pattern);
    }

    private void CompareSlots()
    {
        for (int slot = 0, leftStart = 0, rightStart = 0; slot < layout.Length; slot++)
        {
            int leftEnd = EndOfSlot(left, leftStart, slot), rightEnd = EndOfSlot(right, rightStart, slot);
            Set(slot, Level.Missing, 0);
            if (ComparisonOf(slot) != Comparison.Text)
            {
                CompareValues(slot, leftStart, leftEnd, rightStart, rightEnd);
            }
            else if (leftEnd > leftStart && rightEnd > rightStart)
            {
                CompareTexts(slot, left[leftEnd - 1], right[rightEnd - 1], leftEnd - leftStart + rightEnd - rightStart == 2);
            }

            leftStart = leftEnd;
            rightStart = rightEnd;
        }
    }

    // Of several values, the two that agree best count.
    private void CompareValues(int slot, int leftStart, int leftEnd, int rightStart, int rightEnd)
    {
        for (int a = leftStart; a < leftEnd; a++)
        {
            for (int b = rightStart; b < rightEnd; b++)
            {
                Level level = ValueComparer.Compare(left[a].Value, right[b].Value, ComparisonOf(slot));
                if (level >= LevelOf(slot))
                {
                    Set(slot, level, Math.Min(left[a].Bits, right[b].Bits));
                }
            }
        }
    }

    private void CompareTexts(int slot, Field leftRarest, Field rightRarest, bool areSingle)
    {
        leftText ??= new TextComparer(left, layout);
        rightText ??= new TextComparer(right, layout);
        double similarity = TextComparer.Similarity(leftText, rightText, slot, out double bits);
        int tenths = Math.Min((int)(similarity * 10), 9);
        Level level = areSingle && leftRarest.Value == rightRarest.Value ? Level.Equal : tenths == 0 ? Level.Different : Level.SharedWords + tenths;

        // A text that many records share is weak evidence however rare its words, and a unique one is rarer than counting can show.
        Set(slot, level, Math.Min(bits, 1.75 * Math.Min(leftRarest.Bits, rightRarest.Bits)));
    }

    // A value that turns up in another slot, as when first and last names are swapped, has the two slots compared crosswise.
    private void FindMovedValues()
    {
        foreach (Field a in left)
        {
            if (a.Value.Length < 3 || LevelOf(a.Slot) > Level.Slight || ComparisonOf(a.Slot) == Comparison.Text)
            {
                continue;
            }

            foreach (Field b in right)
            {
                if (a.Value == b.Value && layout[a.Slot] == layout[b.Slot] && LevelOf(b.Slot) <= Level.Slight)
                {
                    Set(a.Slot, Level.Moved, Math.Min(a.Bits, b.Bits));
                    CompareCrosswise(b.Slot, a.Slot);
                    break;
                }
            }
        }
    }

    private void CompareCrosswise(int leftSlot, int rightSlot)
    {
        Set(leftSlot, Level.Missing, 0);
        int leftStart = EndOfSlot(left, 0, leftSlot - 1), rightStart = EndOfSlot(right, 0, rightSlot - 1);
        CompareValues(leftSlot, leftStart, EndOfSlot(left, leftStart, leftSlot), rightStart, EndOfSlot(right, rightStart, rightSlot));
    }

    private static int EndOfSlot(Field[] fields, int start, int slot)
    {
        while (start < fields.Length && fields[start].Slot <= slot)
        {
            start++;
        }

        return start;
    }

    private Comparison ComparisonOf(int slot) => (Comparison)layout[slot];

    private Level LevelOf(int slot) => (Level)(pattern[slot * 2] - Zero);

    // Loose agreement is about as likely between rare values as common ones. Coarse steps keep distinct patterns few.
    private void Set(int slot, Level level, double bits)
    {
        int whole = level < Level.Close ? 0 : Math.Min((int)Math.Round(bits), MostBits);
        pattern[slot * 2] = (char)(Zero + (int)level);
        pattern[(slot * 2) + 1] = (char)(Zero + (whole <= 6 ? whole : whole & ~1));
    }
}
