using ER.Clr.Matching.Cleaning;
using ER.Clr.Similarity;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>The level of agreement of two cleaned values, for every comparison but text.</summary>
public static class ValueComparer
{
    private const int DateLength = 8;

    public static Level Compare(Slice first, Slice second, Comparison comparison) => first == second
        ? Level.Equal
        : comparison switch
        {
            Comparison.Name => Names(first, second),
            Comparison.Address => Addresses(first, second),
            Comparison.Code or Comparison.Phone => Codes(first, second),
            Comparison.Number => Numbers(first, second),
            Comparison.Date => Dates(first, second),
            Comparison.Email => Emails(first, second),
            Comparison.Point => Points(first, second),
            _ => Level.Different,
        };

    private static Level Names(Slice first, Slice second)
    {
        Slice shorter = first.Length <= second.Length ? first : second;
        Slice longer = first.Length <= second.Length ? second : first;
        if (shorter.Length <= 2)
        {
            return longer.StartsWith(shorter) ? Level.Slight : Level.Different;
        }

        int fewestEdits = Slips.AtLeast(first, second);
        if (first[0] != second[0] && fewestEdits > 2)
        {
            return longer.EndsWith(shorter) ? Level.Similar : Level.Different;
        }

        int edits = fewestEdits > 2 ? 3 : EditDistance.Damerau(first, second, 2);
        if (edits == 1 && longer.Length >= 4)
        {
            return Level.Close;
        }

        if ((edits <= 2 && longer.Length >= 6) || Contains(longer, shorter))
        {
            return Level.Similar;
        }

        // Nicknames mostly keep the start of the name.
        return first.CommonPrefixLength(second) >= 3 || (edits <= 2 && longer.Length > edits + 1) || Jaro.Winkler(first, second, 0.82) >= 0.82
            ? Level.Partial
            : Level.Different;
    }

    private static Level Addresses(Slice first, Slice second)
    {
        int firstSpace = HouseNumberLength(first), secondSpace = HouseNumberLength(second);
        bool sameNumber = first.Part(0, firstSpace) == second.Part(0, secondSpace);
        if (sameNumber && Slips.AreOneApart(first, second))
        {
            return Level.Close;
        }

        Slice firstStreet = first.Part(firstSpace), secondStreet = second.Part(secondSpace);
        int shortest = Math.Min(firstStreet.Length, secondStreet.Length);
        int allowed = Math.Min(shortest / 4, 3);
        bool sameStreet = firstStreet.CommonPrefixLength(secondStreet) >= Math.Max(shortest - 3, 5)
            || AreWithin(firstStreet, secondStreet, allowed);
        if (!sameStreet)
        {
            return sameNumber && firstSpace > 0 && Jaro.Winkler(firstStreet, secondStreet, 0.75) >= 0.75 ? Level.Partial : Level.Different;
        }

        return sameNumber ? Level.Similar
            : firstSpace == 0 || secondSpace == 0 || Slips.AreOneApart(first.Part(0, firstSpace), second.Part(0, secondSpace)) ? Level.Partial
            : Level.Slight;
    }

    private static Level Codes(Slice first, Slice second)
    {
        Slice shorter = first.Length <= second.Length ? first : second;
        Slice longer = first.Length <= second.Length ? second : first;
        return Slips.AreOneApart(first, second) ? (longer.Length >= 6 ? Level.Close : longer.Length >= 2 ? Level.Partial : Level.Different)
            : shorter.Length >= 6 && ((Slips.AtLeastByCounts(first, second) <= 2 && EditDistance.Damerau(first, second, 2) <= 2) || Contains(longer, shorter)) ? Level.Similar
            : shorter.Length >= 4 && first.CommonPrefixLength(second) * 2 >= shorter.Length ? Level.Slight
            : Level.Different;
    }

    private static Level Numbers(Slice first, Slice second)
    {
        double a = WrittenNumber.Parse(first), b = WrittenNumber.Parse(second);
        double gap = Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b));
        return gap <= 0.01 ? Level.Similar : gap <= 0.1 ? Level.Partial : gap <= 0.35 ? Level.Slight : Level.Different;
    }

    private static Level Points(Slice first, Slice second) => WrittenPoint.MetresBetween(first, second) switch
    {
        <= 100 => Level.Close,
        <= 500 => Level.Similar,
        <= 5_000 => Level.Partial,
        <= 50_000 => Level.Slight,
        _ => Level.Different,
    };

    private static Level Dates(Slice first, Slice second)
    {
        bool oneEdit = Slips.AreOneApart(first, second);
        if (first.Length != DateLength || second.Length != DateLength)
        {
            return oneEdit ? Level.Similar : first.CommonPrefixLength(second) >= 4 ? Level.Slight : Level.Different;
        }

        bool year = first.CommonPrefixLength(second) >= 4;
        bool month = first[4] == second[4] && first[5] == second[5];
        bool day = first[6] == second[6] && first[7] == second[7];
        bool swapped = year && first.Part(4, 2) == second.Part(6, 2) && first.Part(6, 2) == second.Part(4, 2);
        return oneEdit || swapped ? Level.Similar
            : (year && (month || day)) || (month && day) ? Level.Partial
            : year ? Level.Slight
            : Level.Different;
    }

    private static Level Emails(Slice first, Slice second)
    {
        if (Slips.AreOneApart(first, second))
        {
            return Level.Close;
        }

        Slice firstUser = User(first), secondUser = User(second);
        return firstUser == secondUser ? Level.Similar
            : Slips.AtLeast(firstUser, secondUser) > 3 ? Level.Different
            : Jaro.Winkler(firstUser, secondUser, 0.88) >= 0.88 || AreWithin(first, second, 3) ? Level.Partial
            : Level.Different;
    }

    private static bool AreWithin(Slice first, Slice second, int edits) =>
        Math.Abs(first.Length - second.Length) <= edits && Slips.AtLeast(first, second) <= edits && EditDistance.Damerau(first, second, edits) <= edits;

    private static Slice User(Slice email) => email.IndexOf('@') is > 0 and int at ? email.Part(0, at) : email;

    private static int HouseNumberLength(Slice address) => Characters.IsDigit(address[0]) ? address.IndexOf(' ') + 1 : 0;

    private static bool Contains(Slice longer, Slice shorter) => longer.StartsWith(shorter) || longer.EndsWith(shorter);
}
