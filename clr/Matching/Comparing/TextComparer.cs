using System.Text;
using ER.Clr.Matching.Cleaning;
using ER.Clr.Matching.Packing;
using ER.Clr.Similarity;
using ER.Clr.Text;

namespace ER.Clr.Matching.Comparing;

/// <summary>
/// Looks up another record's words in one record. It gives a soft TF-IDF similarity (Cohen, Ravikumar and Fienberg, 2003):
/// a word also counts in part when it is mistyped, abbreviated, run together with others, or in another column.
/// </summary>
internal sealed class TextComparer
{
    private const double RunTogether = 0.9;
    private const double Mistyped = 0.8;
    private const double Abbreviated = 0.6;

    // A model or part number is often all that tells two texts apart.
    private const int ShortestModelNumber = 5;
    private const double ModelNumberEmphasis = 2.5;

    // Texts that share rare words by chance seldom lack other rare words too.
    private const double NearlyWhole = 0.6;
    private const double BitsWhenWhole = 3;

    private readonly List<Word> words = [];
    private readonly int[] firstWordOfSlot;
    private string? letters;

    public TextComparer(Field[] fields, string layout)
    {
        firstWordOfSlot = new int[layout.Length + 1];
        for (int slot = 0, index = 0; slot < layout.Length; slot++)
        {
            for (; index < fields.Length && fields[index].Slot == slot; index++)
            {
                Word.AddAll(fields[index], layout[slot] == (char)Comparison.Text, words);
            }

            firstWordOfSlot[slot + 1] = words.Count;
        }
    }

    /// <summary>The similarity of two records' texts in a slot, from 0 to 1, and the rarity of what they share.</summary>
    public static double Similarity(TextComparer first, TextComparer second, int slot, out double bits)
    {
        double forward = first.ShareFoundIn(second, slot, out double forwardBits);
        double backward = second.ShareFoundIn(first, slot, out double backwardBits);
        bits = (forwardBits + backwardBits) / 2;
        return Math.Sqrt(forward * backward);
    }

    private double ShareFoundIn(TextComparer other, int slot, out double bits)
    {
        double total = 0, found = 0, rarest = 0, allBits = 0;
        for (int index = firstWordOfSlot[slot]; index < firstWordOfSlot[slot + 1]; index++)
        {
            Word word = words[index];
            double weight = (word.Bits + 1) * (word.Bits + 1) * (word.Text.Length >= ShortestModelNumber && IsCode(word.Text) ? ModelNumberEmphasis : 1);
            double credit = other.Credit(word.Text, slot, word.Bits, out double sharedBits);
            total += weight;
            found += weight * credit;
            rarest = Math.Max(rarest, credit * sharedBits);
            allBits += credit * sharedBits;
        }

        // Words come in phrases, so those after the rarest are far from independent.
        double share = found / total;
        bits = rarest + ((allBits - rarest) / 3) + (BitsWhenWhole * Math.Max(0, share - NearlyWhole) / (1 - NearlyWhole));
        return share;
    }

    private double Credit(Slice word, int slot, double bits, out double sharedBits)
    {
        sharedBits = bits;
        for (int index = 0; index < words.Count; index++)
        {
            if (words[index].Text == word && (word.Length > 2 || (index >= firstWordOfSlot[slot] && index < firstWordOfSlot[slot + 1])))
            {
                return 1;
            }
        }

        double best = 0;
        for (int index = firstWordOfSlot[slot]; index < firstWordOfSlot[slot + 1]; index++)
        {
            double credit = PartialCredit(word, words[index].Text);
            if (credit > best)
            {
                best = credit;
                sharedBits = Math.Min(bits, words[index].Bits);
            }
        }

        return word.Length >= 4 && Letters().IndexOf(word.ToString(), StringComparison.Ordinal) >= 0 ? Math.Max(best, RunTogether) : best;
    }

    private static double PartialCredit(Slice first, Slice second)
    {
        int shortest = Math.Min(first.Length, second.Length), longest = Math.Max(first.Length, second.Length);
        int prefix = first.CommonPrefixLength(second);
        if (prefix == shortest && (shortest >= 4 || !IsCode(first)))
        {
            return shortest >= 3 ? Math.Max(Abbreviated, RunTogether * shortest / longest) : Abbreviated / 2;
        }

        if (shortest >= 4 && first.CommonSuffixLength(second) == shortest)
        {
            return RunTogether * shortest / longest;
        }

        // One digit apart is usually the next model or year, where one letter apart is usually a slip.
        int allowed = longest >= 8 ? 2 : 1;
        if (longest < 4 || longest - shortest > allowed || Slips.AtLeast(first, second) > allowed || IsCode(first))
        {
            return 0;
        }

        int edits = EditDistance.Damerau(first, second, allowed);
        return edits > allowed ? 0 : edits == 1 ? Mistyped : Abbreviated;
    }

    private static bool IsCode(Slice word) => Characters.CountDigits(word) > 0;

    private string Letters()
    {
        if (letters is null)
        {
            var joined = new StringBuilder();
            foreach (Word word in words)
            {
                joined.Append(word.Text.Source, word.Text.Start, word.Text.Length);
            }

            letters = joined.ToString();
        }

        return letters;
    }
}
