using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Tells a different given name from a nickname, an initial or a slip, in a whole name or in its parts.</summary>
internal static class PersonComparer
{
    private enum Kinship
    {
        Unknown,
        Same,
        Nickname,
        Other,
    }

    public static Remark Compare(ref Pair pair, int slot, Meaning meaning)
    {
        if (pair.AreSingle(slot))
        {
            Field a = pair.Left.First(slot), b = pair.Right.First(slot);
            if (a.Whole == b.Whole || (meaning == Meaning.Surname && !a.Notes.Has(Fact.Generation)))
            {
                return Remark.None;
            }
        }

        Name left = new(pair.Left, slot), right = new(pair.Right, slot);
        if (left.Suffixed.Conflicts(Fact.Generation, right.Suffixed))
        {
            return Remark.Generation;
        }

        if (left.Given.Conflicts(Fact.Sex, right.Given))
        {
            return Remark.Sex;
        }

        Kinship kinship = left.IsAmbiguous || right.IsAmbiguous ? Kinship.Unknown : CompareGivenNames(left.Given, right.Given);
        if (kinship == Kinship.Other)
        {
            return (left.HasMoreNames && left.HasElsewhere(right.Given)) || (right.HasMoreNames && right.HasElsewhere(left.Given)) ? Remark.None
                : DifferInFamily(ref pair, left, right) ? Remark.WholeName
                : Remark.GivenName;
        }

        if (kinship != Kinship.Unknown && DifferInMiddle(left.Given, right.Given))
        {
            return Remark.MiddleName;
        }

        if (kinship == Kinship.Nickname && pair.LevelOf(slot) != Level.Equal && left.Family.First(Fact.Family) == right.Family.First(Fact.Family))
        {
            pair.Agree(slot, pair.ComparisonOf(slot) == Comparison.Text ? Level.SharedWords + 9 : Level.Close);
            return Remark.Nickname;
        }

        return Remark.None;
    }

    private static Kinship CompareGivenNames(Notes left, Notes right)
    {
        Slice a = left.First(Fact.Given), b = right.First(Fact.Given);
        if (a.IsEmpty || b.IsEmpty)
        {
            return Kinship.Unknown;
        }

        if (a == b)
        {
            return Kinship.Same;
        }

        if (left.Has(Fact.FormalName) && right.Has(Fact.FormalName))
        {
            return left.Shares(Fact.FormalName, right) ? Kinship.Nickname : IsLikelierSlip(a, b) ? Kinship.Same : Kinship.Other;
        }

        return MayBeOne(a, b) || MayBeFormOf(a, right) || MayBeFormOf(b, left) ? Kinship.Same : Kinship.Other;
    }

    // Carla and Cara, or Kristen and Kristin, are more often one person than two. Mary and Gary, or Paul and Paula, are two.
    private static bool IsLikelierSlip(Slice a, Slice b)
    {
        if (!Slips.AreOneApart(a, b))
        {
            return false;
        }

        int place = a.CommonPrefixLength(b), last = Math.Max(a.Length, b.Length) - 1;
        return a.Length != b.Length
            ? place < last || (a.Length > b.Length ? a[last] : b[last]) != 'a'
            : (place < last && a[place + 1] != b[place + 1]) || (place > 0 && place < last && last > 2 && IsVowel(a[place]) && IsVowel(b[place]));
    }

    private static bool IsVowel(char letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    // An initial, a slip or two, jumbled letters, or a shortening. Names outside the Latin alphabet are too short to judge.
    private static bool MayBeOne(Slice a, Slice b)
    {
        int shortest = Math.Min(a.Length, b.Length);
        if (a[0] > 'z' || b[0] > 'z')
        {
            return true;
        }

        // Most names have nothing to do with each other.
        int lacking = Slips.AtLeast(a, b);
        if (lacking > 2 && a[0] != b[0] && !a.EndsWith(b) && !b.EndsWith(a))
        {
            return false;
        }

        return (shortest > 1 && Slips.AreOneApart(a, b))
            || a.CommonPrefixLength(b) >= Math.Min(shortest, 3)
            || (shortest == 2 ? a[0] == b[0] : shortest > 2 && ValueComparer.Compare(a, b, Comparison.Name) >= Level.Partial)
            || (shortest >= 4 && Math.Abs(a.Length - b.Length) <= 1 && lacking <= 1);
    }

    // W. or Wiliam, against Bill.
    private static bool MayBeFormOf(Slice name, Notes other)
    {
        for (int position = 0; other.Next(Fact.FormalName, ref position, out Slice formal);)
        {
            if (formal.StartsWith(name) || Slips.AreOneApart(name, formal))
            {
                return true;
            }
        }

        return false;
    }

    // Only initials and one middle name a side are judged: more words are as often parts of a surname.
    private static bool DifferInMiddle(Notes left, Notes right)
    {
        Slice a = OnlyMiddle(left), b = OnlyMiddle(right);
        return !a.IsEmpty && !b.IsEmpty && a[0] != b[0] && (a.Length == 1 || b.Length == 1 || !MayBeOne(a, b));
    }

    private static Slice OnlyMiddle(Notes notes)
    {
        int position = 0;
        return notes.Next(Fact.Middle, ref position, out Slice middle) && !notes.Next(Fact.Middle, ref position, out _) ? middle : default;
    }

    private static bool DifferInFamily(ref Pair pair, Name left, Name right) =>
        left.Family.Has(Fact.Family) && right.Family.Has(Fact.Family)
            ? !MayBeOne(left.Family.First(Fact.Family), right.Family.First(Fact.Family))
            : Remarks.LevelOf(ref pair, Meaning.Surname) == Level.Different;

    /// <summary>The notes of a slot's given name and surname, which are the same notes for a full name.</summary>
    private readonly struct Name
    {
        public Name(IndexedRecord record, int slot)
        {
            for (int start = record.Start(slot); start < record.End(slot);)
            {
                Field field = record.At(slot, start);
                if (field.Meaning is Meaning.GivenName or Meaning.FullName)
                {
                    IsAmbiguous |= Given.Has(Fact.Given);
                    Given = field.Notes;
                }

                if (field.Meaning is Meaning.Surname or Meaning.FullName)
                {
                    Family = field.Notes;
                }

                start = field.End;
            }
        }

        public Notes Given { get; }

        public Notes Family { get; }

        /// <summary>Whether the record has several given names, of which any may be the one in use.</summary>
        public bool IsAmbiguous { get; }

        /// <summary>A suffix such as Jr. may follow either.</summary>
        public Notes Suffixed => Given.Has(Fact.Generation) ? Given : Family;

        public bool HasMoreNames => Given.Has(Fact.Middle) || Family.Has(Fact.Family);

        /// <summary>Whether another's given name is a middle name or the surname here, as when the order is swapped.</summary>
        public bool HasElsewhere(Notes other)
        {
            Slice given = other.First(Fact.Given);
            for (int position = 0; Given.Next(Fact.Middle, ref position, out Slice middle);)
            {
                if (middle == given || (middle.Length > 1 && (MayBeOne(middle, given) || other.Has(Fact.FormalName, middle))))
                {
                    return true;
                }
            }

            return Family.First(Fact.Family) is { Length: > 1 } family && given.Length > 1 && (family == given || Slips.AreOneApart(family, given));
        }
    }
}
