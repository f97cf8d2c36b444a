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

    private readonly Token[] words;
    private readonly int[] firstWordOfSlot;
    private readonly int count;
    private string? letters;

    public TextComparer(string packed, string layout)
    {
        int most = 0;
        foreach (char character in packed)
        {
            most += character is ' ' or RecordPacker.Separator ? 1 : 0;
        }

        words = new Token[most];
        firstWordOfSlot = new int[layout.Length + 1];
        for (int slot = 0, start = 0; slot < layout.Length; slot++)
        {
            while (start < packed.Length && packed[start + 1] - RecordPacker.FirstSlot == slot)
            {
                var field = new Field(packed, start);
                for (int position = 0; position < field.Value.Length;)
                {
                    words[count++] = new Token(Word.Next(field, Layout.ComparisonOf(layout, slot) == Comparison.Text, ref position));
                }

                start = field.End;
            }

            firstWordOfSlot[slot + 1] = count;
        }
    }

    public Slice this[int index] => words[index].Text;

    /// <summary>Whether two texts of several words, or of one, are the same in all places but one, and the words there.</summary>
    public static bool DifferInOneWord(TextComparer first, TextComparer second, int slot, out Slice firstWord, out Slice secondWord)
    {
        firstWord = secondWord = default;
        int length = first.End(slot) - first.Start(slot), differences = 0;
        for (int index = 0; index < length && length == second.End(slot) - second.Start(slot) && differences <= 1; index++)
        {
            if (first[first.Start(slot) + index] != second[second.Start(slot) + index])
            {
                firstWord = first[first.Start(slot) + index];
                secondWord = second[second.Start(slot) + index];
                differences++;
            }
        }

        return differences == 1;
    }

    /// <summary>The similarity of two records' texts in a slot, from 0 to 1, and the rarity of what they share.</summary>
    public static double Similarity(TextComparer first, TextComparer second, int slot, out double bits)
    {
        double forward = first.ShareFoundIn(second, slot, out double forwardBits);
        double backward = second.ShareFoundIn(first, slot, out double backwardBits);
        bits = (forwardBits + backwardBits) / 2;
        return Math.Sqrt(forward * backward);
    }

    /// <summary>The index of a slot's first word.</summary>
    public int Start(int slot) => firstWordOfSlot[slot];

    public int End(int slot) => firstWordOfSlot[slot + 1];

    /// <summary>Whether <see cref="Similarity"/> found a word in the other record, in any of the ways that earn credit.</summary>
    public bool WasFound(int index) => words[index].WasFound;

    /// <summary>Whether a slot has the word, in any of the ways that earn credit.</summary>
    public bool FindsInSlot(Slice word, int slot)
    {
        for (int index = Start(slot); index < End(slot); index++)
        {
            // A word that runs together with others starts or ends a longer one, or is spelt by several.
            if (this[index] == word || PartialCredit(word, this[index], Slips.AtLeast(word, this[index])) > 0 || (word.Length >= 3 && this[index].EndsWith(word)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the record has the word whole, in several pieces, or at the end of another. Being part of <paramref name="rival"/> does not count.</summary>
    public bool Spells(Slice word, Slice rival)
    {
        for (int first = 0; first < count; first++)
        {
            int spelt = 0;
            for (int index = first; index < count && spelt < word.Length && word.Part(spelt).StartsWith(this[index]); index++)
            {
                spelt += this[index].Length;
            }

            if (spelt == word.Length || (word.Length >= 3 && this[first] != rival && this[first].EndsWith(word)))
            {
                return true;
            }
        }

        return false;
    }

    private double ShareFoundIn(TextComparer other, int slot, out double bits)
    {
        double total = 0, found = 0, rarest = 0, allBits = 0;
        for (int index = firstWordOfSlot[slot]; index < firstWordOfSlot[slot + 1]; index++)
        {
            double ownBits = words[index].Bits;
            double weight = (ownBits + 1) * (ownBits + 1) * (this[index].Length >= ShortestModelNumber && IsCode(this[index]) ? ModelNumberEmphasis : 1);
            double credit = other.Credit(this[index], words[index].Kinds, slot, ownBits, out double sharedBits);
            words[index].WasFound = credit > 0;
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

    private double Credit(Slice word, ulong kinds, int slot, double bits, out double sharedBits)
    {
        sharedBits = bits;
        for (int index = 0; index < count; index++)
        {
            if (words[index].Kinds == kinds && words[index].Text == word && (word.Length > 2 || (index >= firstWordOfSlot[slot] && index < firstWordOfSlot[slot + 1])))
            {
                return 1;
            }
        }

        double best = 0;
        for (int index = firstWordOfSlot[slot]; index < firstWordOfSlot[slot + 1]; index++)
        {
            // A word that is part of another has no letter of its own, and a mistyped one has few.
            ulong otherKinds = words[index].Kinds;
            int fewestEdits = Slips.AtLeast(kinds, otherKinds);
            double credit = fewestEdits <= 2 || (kinds & ~otherKinds) == 0 || (otherKinds & ~kinds) == 0 ? PartialCredit(word, words[index].Text, fewestEdits) : 0;
            if (credit > best)
            {
                best = credit;
                sharedBits = Math.Min(bits, words[index].Bits);
            }
        }

        return word.Length >= 4 && best < RunTogether && Contains(Letters(), word) ? RunTogether : best;
    }

    private static double PartialCredit(Slice first, Slice second, int fewestEdits)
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
        if (longest < 4 || longest - shortest > allowed || fewestEdits > allowed || IsCode(first))
        {
            return 0;
        }

        int edits = EditDistance.Damerau(first, second, allowed);
        return edits > allowed ? 0 : edits == 1 ? Mistyped : Abbreviated;
    }

    private static bool Contains(string text, Slice word)
    {
        for (int start = text.IndexOf(word[0]); start >= 0 && start + word.Length <= text.Length; start = text.IndexOf(word[0], start + 1))
        {
            if (text[start + 1] == word[1] && new Slice(text, start, word.Length) == word)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsCode(Slice word) => Characters.CountDigits(word) > 0;

    private string Letters()
    {
        if (letters is null)
        {
            int length = 0;
            for (int index = 0; index < count; index++)
            {
                length += this[index].Length;
            }

            var joined = new char[length];
            for (int index = count - 1; index >= 0; index--)
            {
                length -= this[index].Length;
                this[index].Source.CopyTo(this[index].Start, joined, length, this[index].Length);
            }

            letters = new string(joined);
        }

        return letters;
    }

    private struct Token(Word word)
    {
        public Slice Text { get; } = word.Text;

        public ulong Kinds { get; } = Slips.Kinds(word.Text);

        public float Bits { get; } = (float)word.Bits;

        public bool WasFound { get; set; }
    }
}
