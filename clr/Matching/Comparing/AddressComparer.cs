using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Finds the house, unit or box number that tells two addresses apart.</summary>
internal static class AddressComparer
{
    private const int DigitsOfArea = 2;

    public static Remark Compare(ref Pair pair, int slot, Field left, Field right)
    {
        Notes a = left.Notes;
        if (left.Meaning == Meaning.Address && pair.LevelOf(slot) == Level.Different && !a.Has(Fact.Box))
        {
            return Remark.Street;
        }

        Notes b = right.Notes;
        bool overlap = (a.Has(Fact.Range) || b.Has(Fact.Range)) && a.Shares(Fact.House, b);
        bool differInNumber = !overlap && HasOwnNumber(a, b) && HasOwnNumber(b, a);
        Remark remark = a.Conflicts(Fact.Box, b) ? Remark.Box
            : differInNumber && a.Conflicts(Fact.House, b) ? Remark.HouseNumber
            : differInNumber || a.Conflicts(Fact.Unit, b) ? Remark.Unit
            : IsBuildingAndUnit(ref pair, slot, a, b) ? Remark.Unit
            : DifferInStreet(ref pair, slot, a, b) ? Remark.Street
            : Remark.None;
        return remark is Remark.None or Remark.Street || !IsOccupantTheSame(ref pair, slot, remark, a, b) ? remark : Remark.None;
    }

    /// <summary>Whether one street and number lie in two places, in records that name no occupant who could have moved.</summary>
    public static bool AreInTwoTowns(ref Pair pair, int addressSlot)
    {
        Level level = pair.LevelOf(addressSlot);
        int places = 0, differing = 0;
        for (int slot = 0; slot < pair.Slots && level >= Level.Similar; slot++)
        {
            if (pair.BothHave(slot) && NamesOccupant(ref pair, slot, addressSlot))
            {
                return false;
            }

            IndexedRecord holder = pair.Left.Has(slot) ? pair.Left : pair.Right;
            if (holder.Has(slot) && holder.MeaningOf(slot) == Meaning.Other && pair.ComparisonOf(slot) is Comparison.Name or Comparison.Text or Comparison.Code)
            {
                places++;
                differing += pair.LevelOf(slot) is Level.Different or Level.Slight ? 1 : 0;
            }
        }

        // A postcode can be wrong, and a suburb can stand for its town, but seldom both at once.
        return (differing > 0 && differing >= Math.Min(places, 2))
            || (level > Level.SharedWords && HasOwnPlace(ref pair, addressSlot, isLeft: true) && HasOwnPlace(ref pair, addressSlot, isLeft: false));
    }

    // An address on one line has the other's house number, but a word that the other lacks and a postcode that starts like none of its own.
    private static bool HasOwnPlace(ref Pair pair, int slot, bool isLeft)
    {
        TextComparer address = isLeft ? pair.LeftWords() : pair.RightWords(), other = isLeft ? pair.RightWords() : pair.LeftWords();
        Notes notes = (isLeft ? pair.Left : pair.Right).Meaningful(slot).Notes;
        bool hasWord = false, hasCode = false, sharesArea = false;
        for (int index = address.Start(slot); index < address.End(slot); index++)
        {
            Slice word = address[index];
            bool isCode = Characters.CountDigits(word) > 0 && word.Length > DigitsOfArea && !notes.Has(Fact.House, word) && !notes.Has(Fact.Unit, word);
            hasWord |= !address.WasFound(index) && Characters.CountDigits(word) == 0;
            hasCode |= isCode;
            for (int place = other.Start(slot); isCode && place < other.End(slot); place++)
            {
                sharesArea |= word.CommonPrefixLength(other[place]) >= DigitsOfArea && Characters.CountDigits(other[place]) > 0;
            }
        }

        return hasWord && hasCode && !sharesArea && notes.Shares(Fact.House, (isLeft ? pair.Right : pair.Left).Meaningful(slot).Notes);
    }

    // In a list of street lines alone, number 12 is neither 12a nor one of its flats.
    private static bool IsBuildingAndUnit(ref Pair pair, int addressSlot, Notes a, Notes b)
    {
        if (pair.ComparisonOf(addressSlot) != Comparison.Address || a.Has(Fact.Unit) == b.Has(Fact.Unit) || !a.Shares(Fact.House, b))
        {
            return false;
        }

        for (int slot = 0; slot < pair.Slots; slot++)
        {
            // The unit may be in a column of its own, or on a second line.
            if (slot != addressSlot && (pair.Left.Has(slot) != pair.Right.Has(slot) || (pair.BothHave(slot) && NamesOccupant(ref pair, slot, addressSlot))))
            {
                return false;
            }
        }

        return true;
    }

    // A whole address has more words that can be taken for a street's, such as the Road of "Ash Road Estate".
    private static bool DifferInStreet(ref Pair pair, int slot, Notes a, Notes b) =>
        (a.Conflicts(Fact.Ordinal, b) || a.Conflicts(Fact.Direction, b) || a.Conflicts(Fact.StreetType, b))
        && (pair.ComparisonOf(slot) != Comparison.Text || TextComparer.DifferInOneWord(pair.LeftWords(), pair.RightWords(), slot, out _, out _));

    // "21 Elm Court" and "Flat 21, Elm Court" have the same number.
    private static bool HasOwnNumber(Notes notes, Notes other) => HasOwn(Fact.House, notes, other) || HasOwn(Fact.Unit, notes, other);

    private static bool HasOwn(Fact kind, Notes notes, Notes other)
    {
        for (int position = 0; notes.Next(kind, ref position, out Slice number);)
        {
            if (!other.Has(Fact.House, number) && !other.Has(Fact.Unit, number))
            {
                return true;
            }
        }

        return false;
    }

    private static bool NamesOccupant(ref Pair pair, int slot, int addressSlot) => pair.Left.MeaningOf(slot) switch
    {
        Meaning.GivenName or Meaning.Surname or Meaning.FullName or Meaning.Organisation => true,
        Meaning.Other => pair.ComparisonOf(slot) is Comparison.Email or Comparison.Phone || (pair.ComparisonOf(slot) == Comparison.Text && slot < addressSlot),
        _ => false,
    };

    // People and firms move, and mistype their numbers. So where a record names one, the number must be no slip, and be all there is to go on.
    private static bool IsOccupantTheSame(ref Pair pair, int addressSlot, Remark remark, Notes a, Notes b)
    {
        bool namesOccupant = false, sharesDetail = false;
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            if (pair.BothHave(slot))
            {
                Meaning meaning = pair.Left.MeaningOf(slot);
                namesOccupant |= NamesOccupant(ref pair, slot, addressSlot);
                sharesDetail |= pair.LevelOf(slot) >= Level.Similar
                    && (meaning is Meaning.BirthDate or Meaning.Identifier || pair.ComparisonOf(slot) is Comparison.Email or Comparison.Phone);
            }
        }

        // A firm often has several suites of a building.
        sharesDetail |= remark == Remark.Unit && Remarks.LevelOf(ref pair, Meaning.Organisation) is Level.Equal or > Level.SharedWords + 7;
        return namesOccupant && (sharesDetail || (remark == Remark.HouseNumber && Slips.AreOneApart(a.First(Fact.House), b.First(Fact.House))));
    }
}
