using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>Tells another identifier from the same one with a slip, behind a mask, in another form, or without its prefix or suffix.</summary>
internal static class IdentifierComparer
{
    private const int FewestDigits = 3;

    // Among shorter ones, most slips give another's identifier.
    private const int ShortestSlipped = 5;

    // Shorter numbers are counted up, and so vary in length. Those of a register have one length for each form.
    private const int DigitsOfRegister = 8;

    // A spreadsheet keeps no more.
    private const int ExactDigits = 15;
    private const double BitsPerDigit = 3.3;

    public static Remark Compare(ref Pair pair, int slot, Field first, Field second)
    {
        Slice left = first.Value, right = second.Value;
        Slice shorter = left.Length <= right.Length ? left : right, longer = left.Length <= right.Length ? right : left;
        bool isMasked = first.Notes.Has(Fact.Masked) || second.Notes.Has(Fact.Masked);
        if (!isMasked && (DifferInAffix(shorter, longer) || IsLongFormOf(longer, shorter)))
        {
            pair.Agree(slot, Level.Equal);
            return Remark.SameNumber;
        }

        bool isRounded = !isMasked && (IsRoundedFrom(left, right) || IsRoundedFrom(right, left));
        if (isMasked || isRounded || DifferInForm(first, second))
        {
            int shown = Math.Min(shorter.Length, shorter.CommonPrefixLength(longer) + shorter.CommonSuffixLength(longer));
            if (shown >= FewestDigits && (shown == shorter.Length || isRounded))
            {
                pair.Set(slot, Level.Close, Math.Min(BitsPerDigit * shown, Math.Min(first.Bits, second.Bits)));
            }

            return Remark.None;
        }

        bool isSlip = longer.Length >= ShortestSlipped && Slips.AreOneApart(left, right) && !AreInSequence(left, right) && !DifferInDate(ref pair);
        return isSlip ? Remark.None : Remarks.LevelOf(ref pair, Meaning.Identifier) == Level.Equal ? Remark.OneOfIdentifiers : Remark.Identifier;
    }

    private static bool DifferInAffix(Slice shorter, Slice longer) =>
        shorter.Length < longer.Length && Number(shorter) is { Length: >= FewestDigits } number && number == Number(longer)
        && (longer.StartsWith(shorter) || longer.EndsWith(shorter) || Characters.CountDigits(shorter) == shorter.Length || Prefix(shorter) == Prefix(longer));

    // A longer form puts digits in front, such as a century or a country's, and may then need another check digit.
    private static bool IsLongFormOf(Slice longer, Slice shorter) =>
        shorter.Length >= DigitsOfRegister && Characters.CountDigits(longer) >= shorter.Length + 2
        && longer.Part(0, longer.Length - 1).EndsWith(shorter.Part(0, shorter.Length - 1));

    private static bool DifferInForm(Field first, Field second)
    {
        int left = Characters.CountDigits(first.Value), right = Characters.CountDigits(second.Value);
        return Math.Max(left, right) >= DigitsOfRegister && Math.Abs(left - right) > 1 && Math.Abs(Width(first) - Width(second)) > 1;
    }

    private static int Width(Field field) =>
        field.Notes.Has(Fact.Width) ? Characters.Number(field.Notes.First(Fact.Width)) : Characters.CountDigits(field.Value);

    // Its last digit before the zeros may have been rounded up.
    private static bool IsRoundedFrom(Slice rounded, Slice whole)
    {
        int kept = rounded.Length;
        while (kept > 0 && rounded[kept - 1] == '0')
        {
            kept--;
        }

        return rounded.Length == whole.Length && kept > FewestDigits && rounded.CommonPrefixLength(whole) >= kept - 1
            && (rounded.Length > ExactDigits ? kept <= ExactDigits : rounded.Length >= DigitsOfRegister && rounded.Length - kept >= FewestDigits);
    }

    // What is left between the letters and zeros at the start and the letters at the end.
    private static Slice Number(Slice code)
    {
        int start = 0, end = code.Length;
        while (start < end && (code[start] == '0' || !Characters.IsDigit(code[start])))
        {
            start++;
        }

        while (end > start && !Characters.IsDigit(code[end - 1]))
        {
            end--;
        }

        return code.Part(start, end - start);
    }

    private static Slice Prefix(Slice code)
    {
        int end = 0;
        while (end < code.Length && !Characters.IsDigit(code[end]))
        {
            end++;
        }

        return code.Part(0, end);
    }

    // Identifiers that are issued together, or that name variants, differ at the end.
    private static bool AreInSequence(Slice left, Slice right)
    {
        int last = left.Length - 1;
        return left.Length == right.Length && left.CommonPrefixLength(right) == last && (Math.Abs(left[last] - right[last]) <= 2 || !Characters.IsDigit(left[last]));
    }

    // With another date, a near number is the next document of a series.
    private static bool DifferInDate(ref Pair pair)
    {
        for (int slot = 0; slot < pair.Slots; slot++)
        {
            if (pair.ComparisonOf(slot) == Comparison.Date && pair.LevelOf(slot) is > Level.Missing and < Level.Equal
                && Remarks.LevelOf(ref pair, Meaning.GivenName) == Level.Missing && Remarks.LevelOf(ref pair, Meaning.FullName) == Level.Missing)
            {
                return true;
            }
        }

        return false;
    }
}
