using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Gives each slot of a compared pair the <see cref="Remark"/> that the meaning of its values calls for.</summary>
internal static class Remarks
{
    private const int YearsOfGeneration = 12;
    private const int ShortestSlippedValue = 5;
    private const int FewestOfCommon = 3;

    public static void Add(ref Pair pair)
    {
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            Level level = pair.LevelOf(slot);
            if (level == Level.Missing || pair.IsCrossed(slot))
            {
                continue;
            }

            // Equal names can still differ in their notes, as Sr. and Jr. do.
            Meaning meaning = pair.Left.MeaningOf(slot);
            if (meaning is Meaning.GivenName or Meaning.Surname or Meaning.FullName)
            {
                pair.Add(slot, PersonComparer.Compare(ref pair, slot, meaning));
            }
            else if (meaning == Meaning.Address && AddressComparer.AreInTwoTowns(ref pair, slot))
            {
                pair.Add(slot, Remark.Town);
            }
            else if (level != Level.Equal && (meaning != Meaning.Other || level != Level.Different))
            {
                Field left = pair.Left.Meaningful(slot), right = pair.Right.Meaningful(slot);
                pair.Add(slot, IsRareSlip(ref pair, slot, left, right) ? Remark.RareSlip : Difference(ref pair, slot, left, right));
            }
        }
    }

    /// <summary>The best level among the slots of a meaning.</summary>
    public static Level LevelOf(ref Pair pair, Meaning meaning)
    {
        Level best = Level.Missing;
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            if (pair.LevelOf(slot) > best && pair.BothHave(slot) && pair.Left.MeaningOf(slot) == meaning)
            {
                best = pair.LevelOf(slot);
            }
        }

        return best;
    }

    private static Remark Difference(ref Pair pair, int slot, Field left, Field right)
    {
        Level level = pair.LevelOf(slot);
        bool isText = pair.ComparisonOf(slot) == Comparison.Text;
        if (!isText && !pair.AreSingle(slot))
        {
            return Remark.None;
        }

        return left.Meaning switch
        {
            Meaning.Sex when left.Notes.Conflicts(Fact.Sex, right.Notes) => Remark.Sex,
            Meaning.Generation when left.Notes.Conflicts(Fact.Generation, right.Notes) => Remark.Generation,
            Meaning.BirthDate when level == Level.Different && YearsBetween(left.Value, right.Value) >= YearsOfGeneration => Remark.BirthDate,
            Meaning.DocumentDate when LevelOf(ref pair, Meaning.Identifier) == Level.Missing => Remark.DocumentDate,
            Meaning.Point when level < Level.Similar => level == Level.Different ? Remark.FarApart : Remark.Apart,
            Meaning.Address or Meaning.HouseNumber or Meaning.Unit => AddressComparer.Compare(ref pair, slot, left, right),
            Meaning.Organisation when isText => OrganisationComparer.Compare(ref pair, slot, left, right),
            Meaning.Product when isText => ProductComparer.CompareNames(ref pair, slot, left.Notes, right.Notes),
            Meaning.Quantity or Meaning.Variant => ProductComparer.CompareFacts(left.Notes, right.Notes),
            Meaning.Identifier when !isText => IdentifierComparer.Compare(ref pair, slot, left, right),
            Meaning.Other when isText && ProductComparer.DifferOnlyInNumber(ref pair, slot) => Remark.Model,
            Meaning.Other when pair.Slots == 1 && AreRivalSpellings(ref pair, slot, left, right) => Remark.CommonValue,
            _ => Remark.None,
        };
    }

    // A slip is seldom made again and again, so Gambia and Zambia are two values if both repeat. A shortening, such as Calif, does repeat.
    private static bool AreRivalSpellings(ref Pair pair, int slot, Field left, Field right)
    {
        Slice a = left.Value, b = right.Value;
        return Math.Min(left.Copies, right.Copies) >= FewestOfCommon
            && (pair.ComparisonOf(slot) == Comparison.Text
                ? TextComparer.DifferInOneWord(pair.LeftWords(), pair.RightWords(), slot, out a, out b)
                : pair.ComparisonOf(slot) == Comparison.Name)
            && (a.CommonPrefixLength(b) < Math.Min(a.Length, b.Length) || Math.Abs(a.Length - b.Length) <= 2);
    }

    // Where values repeat, one that is seldom seen and a slip away from a common one is that one.
    private static bool IsRareSlip(ref Pair pair, int slot, Field left, Field right)
    {
        int fewer = Math.Min(left.Copies, right.Copies), more = Math.Max(left.Copies, right.Copies);
        bool isRareSlip = more >= (fewer < FewestOfCommon ? 3 : 8) * fewer
            && left.Meaning is Meaning.Other or Meaning.Organisation
            && Math.Max(left.Value.Length, right.Value.Length) >= ShortestSlippedValue
            && pair.ComparisonOf(slot) switch
            {
                Comparison.Name => pair.LevelOf(slot) == Level.Close && pair.AreSingle(slot) && IsSlipOfLetters(left.Value, right.Value),
                Comparison.Text => pair.LevelOf(slot) > Level.SharedWords && pair.AreSingle(slot) && DifferByOneSlip(ref pair, slot),
                _ => false,
            };
        if (isRareSlip)
        {
            pair.Agree(slot, Level.Equal);
        }

        return isRareSlip;
    }

    private static bool DifferByOneSlip(ref Pair pair, int slot) =>
        TextComparer.DifferInOneWord(pair.LeftWords(), pair.RightWords(), slot, out Slice left, out Slice right)
        && Math.Max(left.Length, right.Length) >= ShortestSlippedValue - 1
        && IsSlipOfLetters(left, right);

    private static bool IsSlipOfLetters(Slice left, Slice right) =>
        Slips.AreOneApart(left, right) && Characters.CountDigits(left) + Characters.CountDigits(right) == 0;

    private static int YearsBetween(Slice left, Slice right) => IsDate(left) && IsDate(right)
        ? Math.Abs(Characters.Number(left.Part(0, 4)) - Characters.Number(right.Part(0, 4)))
        : 0;

    private static bool IsDate(Slice value) => value.Length == 8 && Characters.CountDigits(value) == 8;
}
