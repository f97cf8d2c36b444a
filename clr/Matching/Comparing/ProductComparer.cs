using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Matching.Reading;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Finds the quantity, model code or variant that tells two products apart.</summary>
internal static class ProductComparer
{
    // Sellers pad a title with what comes in the box, so a difference counts only where few other words differ.
    private const int MostStrayWords = 2;

    // In a longer title, it counts only where nothing else differs.
    private const int WordsOfListing = 10;
    private const int WordsOfPlainName = 7;

    // Sizes are rounded when they are converted, and a terabyte is 1000 or 1024 gigabytes.
    private const double Rounding = 0.025;

    public static Remark CompareNames(ref Pair pair, int slot, Notes left, Notes right)
    {
        TextComparer leftWords = pair.LeftWords(), rightWords = pair.RightWords();
        if (pair.LevelOf(slot) == Level.Different)
        {
            return Remark.None;
        }

        Remark remark = AreOtherwiseAlike(leftWords, rightWords, slot) ? CompareVariants(leftWords, left, rightWords, right, slot) : Remark.None;
        return remark == Remark.None && IsPlainName(leftWords, left, slot) && IsPlainName(rightWords, right, slot)
            && DiffersBeyondQuantity(leftWords, left, slot) && DiffersBeyondQuantity(rightWords, right, slot)
            && OrganisationComparer.HaveOwnWords(leftWords, rightWords, slot)
            ? Remark.Organisation
            : remark;
    }

    public static Remark CompareFacts(Notes left, Notes right) =>
        DifferInQuantity(left, right) ? Remark.Quantity
        : left.Conflicts(Fact.Colour, right) || left.Conflicts(Fact.Size, right) ? Remark.Variant
        : Remark.None;

    /// <summary>Whether two texts are the same but for one number, as the parts of a series are.</summary>
    public static bool DifferOnlyInNumber(ref Pair pair, int slot) =>
        pair.LevelOf(slot) > Level.SharedWords
        && TextComparer.DifferInOneWord(pair.LeftWords(), pair.RightWords(), slot, out Slice left, out Slice right)
        && Quantities.IsNumber(left)
        && Quantities.IsNumber(right);

    private static Remark CompareVariants(TextComparer leftWords, Notes left, TextComparer rightWords, Notes right, int slot) =>
        CompareFacts(left, right) is not Remark.None and var remark ? remark
        : DifferInModel(leftWords, left, rightWords, right, slot) ? Remark.Model
        : HasOwnEdition(leftWords, left, rightWords, slot) || HasOwnEdition(rightWords, right, leftWords, slot) ? Remark.Variant
        : Remark.None;

    // With no model code to go by, the few words of a name such as Dark Chocolate 100g are all that says what the product is.
    // The M8 and the 25 of Bolt M8 x 25 Zinc are sizes, and no such code.
    private static bool IsPlainName(TextComparer name, Notes notes, int slot)
    {
        int index = name.Start(slot);
        while (index < name.End(slot) && (!IsCode(name[index], notes) || IsBesideTimes(name, index, slot)))
        {
            index++;
        }

        return index == name.End(slot) && index - name.Start(slot) <= WordsOfPlainName;
    }

    private static bool IsBesideTimes(TextComparer name, int index, int slot) =>
        (index > name.Start(slot) && name[index - 1] == "x") || (index + 1 < name.End(slot) && name[index + 1] == "x");

    // 1TB and 1024 GB are different words for one size.
    private static bool DiffersBeyondQuantity(TextComparer name, Notes notes, int slot)
    {
        int index = name.Start(slot);
        while (index < name.End(slot) && (name.WasFound(index) || notes.Has(Fact.Quantity, name[index])))
        {
            index++;
        }

        return index < name.End(slot);
    }

    private static bool AreOtherwiseAlike(TextComparer left, TextComparer right, int slot) =>
        Math.Max(left.End(slot) - left.Start(slot), right.End(slot) - right.Start(slot)) > WordsOfListing
            ? StrayWords(left, slot) <= 1 && StrayWords(right, slot) <= 1
            : StrayWords(left, slot) <= MostStrayWords || StrayWords(right, slot) <= MostStrayWords;

    private static int StrayWords(TextComparer name, int slot)
    {
        int count = 0;
        for (int index = name.Start(slot); index < name.End(slot) && count <= MostStrayWords; index++)
        {
            count += name.WasFound(index) ? 0 : 1;
        }

        return count;
    }

    private static bool DifferInQuantity(Notes left, Notes right)
    {
        for (int a = 0; left.Next(Fact.Quantity, ref a, out Slice one);)
        {
            for (int b = 0; !HasAbout(right, one) && right.Next(Fact.Quantity, ref b, out Slice another);)
            {
                if (Quantities.UnitOf(one) == Quantities.UnitOf(another) && !HasAbout(left, another))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool HasAbout(Notes notes, Slice quantity)
    {
        for (int position = 0; notes.Next(Fact.Quantity, ref position, out Slice other);)
        {
            if (other == quantity
                || (Quantities.UnitOf(other) is { IsEmpty: false } unit && unit == Quantities.UnitOf(quantity) && Math.Abs((Amount(other) / Amount(quantity)) - 1) <= Rounding))
            {
                return true;
            }
        }

        return false;
    }

    private static double Amount(Slice quantity) => WrittenNumber.Parse(quantity.Part(0, quantity.Length - Quantities.UnitOf(quantity).Length));

    // Each has a code of one series that the other lacks: A58 and A59, M15 and M15s, or 12 and 13.
    private static bool DifferInModel(TextComparer left, Notes leftNotes, TextComparer right, Notes rightNotes, int slot)
    {
        for (int a = left.Start(slot); a < left.End(slot); a++)
        {
            for (int b = right.Start(slot); b < right.End(slot) && IsCode(left[a], leftNotes); b++)
            {
                bool followSameWord = a > left.Start(slot) && b > right.Start(slot) && left[a - 1] == right[b - 1];
                if (IsCode(right[b], rightNotes) && AreOfOneSeries(left[a], right[b], followSameWord)
                    && !right.Spells(left[a], right[b]) && !left.Spells(right[b], left[a]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static bool IsCode(Slice word, Notes notes) => Characters.CountDigits(word) > 0 && !notes.Has(Fact.Quantity, word);

    private static bool AreOfOneSeries(Slice a, Slice b, bool followSameWord)
    {
        int shortest = Math.Min(a.Length, b.Length), extra = Math.Abs(a.Length - b.Length), prefix = a.CommonPrefixLength(b);
        if (Quantities.IsNumber(a) && Quantities.IsNumber(b))
        {
            // Longer numbers are each seller's own.
            return followSameWord && a != b && Math.Max(a.Length, b.Length) <= 4 && extra <= 1;
        }

        // A long code often gains letters for its colour or market, which one seller leaves out.
        bool areLettered = !Characters.IsDigit(a[0]) && !Characters.IsDigit(b[0]);
        return (areLettered || followSameWord || shortest >= 4) && (prefix == shortest
            ? extra is 1 or 2 && shortest <= 5
            : extra <= 1 && ((areLettered && (prefix > 0 || (shortest <= 4 && followSameWord))) || Slips.AreOneApart(a, b)));
    }

    private static bool HasOwnEdition(TextComparer name, Notes notes, TextComparer other, int slot)
    {
        for (int position = 0; notes.Next(Fact.Edition, ref position, out Slice edition);)
        {
            if (!other.FindsInSlot(edition, slot) && !other.Spells(edition, default) && StrayWords(name, slot) <= MostStrayWords)
            {
                return true;
            }
        }

        return false;
    }
}
