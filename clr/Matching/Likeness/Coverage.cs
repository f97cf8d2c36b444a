using ER.Clr.Matching.Comparing;
using ER.Clr.Matching.Packing;
using ER.Clr.Similarity;
using ER.Clr.Text;

namespace ER.Clr.Matching.Likeness;

/// <summary>How much of one wording is found in another. A word counts in part when it is mistyped, shortened or spaced differently.</summary>
internal sealed class Coverage
{
    private const double Respaced = 0.95;
    private const double Embedded = 0.7;
    private const double Found = 0.5;

    public Coverage(Wording own, Wording other)
    {
        double total = 0, found = 0;
        for (int index = 0; index < own.Words.Count; index++)
        {
            Word word = own.Words[index];
            double credit = Credit(own, index, other), weight = (word.Bits + 1) * (word.Bits + 1);
            total += weight;
            found += weight * credit;
            SharedBits += word.Bits * credit;
            LacksWord |= credit < Found && word.Text.Length > 2;
            RarestLacking = Math.Max(RarestLacking, word.Bits * (1 - credit) * (1 - credit));
            FirstWord = index == 0 ? credit : FirstWord;
            if (Wording.HasDigit(word.Text))
            {
                NoteCode(word, credit);
            }
        }

        Share = found / Math.Max(total, 1e-9);
    }

    /// <summary>The share that is found, with rare words weighing most.</summary>
    public double Share { get; }

    public double SharedBits { get; }

    public bool LacksWord { get; }

    public double RarestLacking { get; }

    public double FirstWord { get; }

    /// <summary>The rarity of the rarest word with a digit that is found.</summary>
    public double CodeShared { get; private set; }

    /// <summary>Whether a word with a digit is not found.</summary>
    public bool LacksCode { get; private set; }

    /// <summary>The credit of the first word that mixes letters and digits, as a model's name does; null when there is none.</summary>
    public double? Model { get; private set; }

    private void NoteCode(Word word, double credit)
    {
        CodeShared = credit >= Found ? Math.Max(CodeShared, word.Bits) : CodeShared;
        LacksCode |= credit < Found;
        if (Model is null && (!Wording.IsDigit(word.Text[0]) || word.Text.Length >= 6))
        {
            Model = credit;
        }
    }

    private static double Credit(Wording own, int index, Wording other)
    {
        Slice word = own.Words[index].Text;
        double best = 0;
        foreach (Word candidate in other.Words)
        {
            if (candidate.Text == word)
            {
                return 1;
            }

            best = Math.Max(best, PartialCredit(word, candidate.Text));
        }

        int start = own.StartOf(index), end = own.StartOf(index + 1);
        best = Math.Max(best, RunCredit(own, start, end, other));
        if (best < Respaced && index + 1 < own.Words.Count)
        {
            best = Math.Max(best, RunCredit(own, start, own.StartOf(index + 2), other) >= Respaced ? Respaced : 0);
        }

        return best < Respaced && index > 0 && RunCredit(own, own.StartOf(index - 1), end, other) >= Respaced ? Respaced : best;
    }

    // A run of letters is found where the other has it between boundaries, and less surely in the middle of a word.
    private static double RunCredit(Wording own, int start, int end, Wording other)
    {
        int length = end - start;
        double best = 0;
        for (int place = 0; length >= 3 && place + length <= other.Letters.Length; place++)
        {
            if (other.Letters[place] == own.Letters[start] && string.CompareOrdinal(own.Letters, start, other.Letters, place, length) == 0)
            {
                bool isWhole = other.IsBoundary(place) && other.IsBoundary(place + length);
                best = Math.Max(best, isWhole ? Respaced : length >= 5 ? Embedded : 0);
            }
        }

        return best;
    }

    private static double PartialCredit(Slice first, Slice second)
    {
        int shortest = Math.Min(first.Length, second.Length), longest = Math.Max(first.Length, second.Length);
        int prefix = first.CommonPrefixLength(second);
        bool isCode = Wording.HasDigit(first) || Wording.HasDigit(second);
        if (prefix == shortest)
        {
            return isCode ? (shortest >= 5 ? Embedded : 0) : shortest >= 3 ? 0.5 + (0.4 * shortest / longest) : 0.25;
        }

        // One digit apart is usually the next model or year, where one letter apart is usually a slip.
        if (isCode)
        {
            return prefix >= 6 ? 0.6 * prefix / longest : 0;
        }

        int allowed = longest >= 10 ? 3 : longest >= 6 ? 2 : longest >= 4 ? 1 : 0;
        int edits = longest - shortest > allowed || Slips.AtLeast(first, second) > allowed ? allowed + 1 : EditDistance.Damerau(first, second, allowed);
        return edits <= allowed ? 1 - (1.3 * edits / longest) : prefix >= 5 ? 0.8 * prefix / longest : 0;
    }
}
