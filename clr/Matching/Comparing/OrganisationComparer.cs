using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Two organisations differ when each name has a word that the other lacks, unless one name is the other's acronym.</summary>
internal static class OrganisationComparer
{
    private const double BitsPerInitial = 3;
    private const int ShortestSlipped = 5;

    public static Remark Compare(ref Pair pair, int slot, Field left, Field right)
    {
        TextComparer leftWords = pair.LeftWords(), rightWords = pair.RightWords();
        int initials = Math.Max(Acronym(leftWords, rightWords, right.Notes, slot), Acronym(rightWords, leftWords, left.Notes, slot));
        if (initials > 0)
        {
            pair.Set(slot, Level.SharedWords + 9, Math.Min(BitsPerInitial * initials, Math.Min(left.Bits, right.Bits)));
            return Remark.Acronym;
        }

        // Other firms' names differ by a letter too, but seldom by one that is dropped, doubled or swapped in a long word.
        if (pair.LevelOf(slot) > Level.SharedWords
            && TextComparer.DifferInOneWord(leftWords, rightWords, slot, out Slice a, out Slice b)
            && Math.Max(a.Length, b.Length) >= ShortestSlipped
            && Characters.CountDigits(a) == 0
            && Slips.AreOneApart(a, b)
            && (a.Length != b.Length || Slips.AtLeast(a, b) == 0))
        {
            pair.Agree(slot, Level.SharedWords + 9);
            return Remark.None;
        }

        // A firm that changes its name keeps its number.
        return HaveOwnWords(leftWords, rightWords, slot) && Remarks.LevelOf(ref pair, Meaning.Identifier) != Level.Equal
            ? Remark.Organisation
            : Remark.None;
    }

    public static bool HaveOwnWords(TextComparer left, TextComparer right, int slot) => HasOwnWord(left, right, slot) && HasOwnWord(right, left, slot);

    // The length of a first word that abbreviates the other name, or all of it but a last word that both have; else 0.
    private static int Acronym(TextComparer name, TextComparer other, Notes otherNotes, int slot)
    {
        int count = name.End(slot) - name.Start(slot);
        Slice first = name[name.Start(slot)];
        if (count > 2 || first.Length < 2 || (count == 2 && name[name.End(slot) - 1] != other[other.End(slot) - 1]))
        {
            return 0;
        }

        for (int position = 0; otherNotes.Next(Fact.Initials, ref position, out Slice initials);)
        {
            if (initials.Length == first.Length + count - 1 && initials.StartsWith(first))
            {
                return first.Length;
            }
        }

        return 0;
    }

    private static bool HasOwnWord(TextComparer name, TextComparer other, int slot)
    {
        for (int index = name.Start(slot); index < name.End(slot); index++)
        {
            // In scripts without spaces, the words are only pairs of characters.
            if (name[index][0] <= 'z' && !(name.WasFound(index) && other.FindsInSlot(name[index], slot)) && !HasVariant(name[index], other, slot))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasVariant(Slice word, TextComparer other, int slot)
    {
        for (int index = other.Start(slot); index < other.End(slot) && Characters.CountDigits(word) == 0; index++)
        {
            Slice shorter = word.Length <= other[index].Length ? word : other[index], longer = word.Length <= other[index].Length ? other[index] : word;
            if (Abbreviates(shorter, longer) || (longer.Length >= 3 && Slips.AreOneApart(shorter, longer) && (longer.Length > 3 || Slips.AtLeast(shorter, longer) == 0)))
            {
                return true;
            }
        }

        return false;
    }

    // Its letters come in order, from the first, as in Mgmt.
    private static bool Abbreviates(Slice shorter, Slice longer)
    {
        int found = 0;
        for (int index = 0; index < longer.Length && found < shorter.Length; index++)
        {
            found += longer[index] == shorter[found] ? 1 : 0;
        }

        return found == shorter.Length && shorter[0] == longer[0];
    }
}
