using ER.Clr.Matching.Comparing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Modelling;

/// <summary>
/// A job's Fellegi-Sunter model as one string, which is read in place. It holds the numbers of slots, classes and telling differences;
/// the differences, as a pattern writes them; each slot's weight; each class's kind, prior odds and pairs; and its terms for each slot
/// and level. A class makes a level Miss + Hit * 2^bits times as likely as chance does, and Miss is its term for Different.
/// </summary>
public readonly struct PackedModel(string text)
{
    internal const int Places = 11;

    private const char Zero = 'A';
    private const int HeaderLength = 3;
    private const int ClassLength = 7;

    // Keeps a product of many ratios within a double.
    private const double LargestRatio = 1e108;

    // No amount of other agreement outvotes a telling difference: the odds are first cut to evens, and then by this much more.
    private const double LogOfTelling = 7;

    internal int Slots => text[0] - Zero;

    internal int Classes => text[1] - Zero;

    private int WeightsStart => HeaderLength + (2 * (text[2] - Zero));

    private int ClassesStart => WeightsStart + (2 * Slots);

    private int TermsStart => ClassesStart + (ClassLength * Classes);

    /// <param name="list">
    /// For a class and slot 0: its prior odds, at level 1 for matches and else 0. For a class and a slot: its terms.
    /// For class 0 and a slot: its weight at level 0, and an entry at the number of each remark that is telling.
    /// </param>
    public static string Pack(string list)
    {
        List<ModelEntry> entries = ModelEntry.Parse(list);
        var differences = new List<string>();
        int slots = 0, classes = 0;
        foreach (ModelEntry entry in entries)
        {
            slots = Math.Max(slots, entry.Slot);
            classes = Math.Max(classes, entry.ClassId);
            if (entry.ClassId == 0 && entry.Level > 0)
            {
                differences.Add(new string([(char)(Zero + entry.Slot - 1), (char)(Zero + entry.Level)]));
            }
        }

        differences.Sort(StringComparer.Ordinal);
        string header = new string([(char)(Zero + slots), (char)(Zero + classes), (char)(Zero + differences.Count)]) + string.Concat(differences);
        var model = new PackedModel(header);
        char[] packed = header.PadRight(model.TermsStart + (2 * classes * slots * Places), '#').ToCharArray();
        foreach (ModelEntry entry in entries)
        {
            if (entry.Slot == 0)
            {
                packed[model.ClassStart(entry.ClassId - 1)] = (char)(Zero + entry.Level);
                model.WriteClass(packed, entry.ClassId - 1, entry.Value, 0);
            }
            else if (entry.ClassId > 0)
            {
                model.WriteTerm(packed, entry.ClassId - 1, entry.Slot - 1, PlaceOf(entry.Level), entry.Value);
            }
            else if (entry.Level == 0)
            {
                ModelDigits.WriteCoarse(packed, model.WeightsStart + (2 * (entry.Slot - 1)), entry.Value);
            }
        }

        return new string(packed);
    }

    /// <summary>For each class: at slot 0, its prior odds at level 0 and its pairs at level 1; and its terms, for every level there is.</summary>
    public List<ModelEntry> Unpack()
    {
        var entries = new List<ModelEntry>();
        for (int kind = 0; kind < Classes; kind++)
        {
            entries.Add(new ModelEntry(kind + 1, 0, 0, ModelDigits.ReadFine(text, ClassStart(kind) + 1)));
            entries.Add(new ModelEntry(kind + 1, 0, 1, ModelDigits.ReadFine(text, ClassStart(kind) + 4)));
            for (int slot = 0; slot < Slots; slot++)
            {
                for (int level = 1; level <= (int)Level.SharedWords + 9; level += level == (int)Level.Moved ? 4 : 1)
                {
                    entries.Add(new ModelEntry(kind + 1, slot + 1, level, Term(kind, slot, PlaceOf(level))));
                }
            }
        }

        return entries;
    }

    /// <summary>The odds of a match. Records with no attribute in common have no evidence, and so no chance.</summary>
    public double Odds(Slice pattern)
    {
        if (!HasEvidence(pattern))
        {
            return 0;
        }

        int told = ToldSlots(pattern);
        double match = 0, other = 1;
        for (int kind = 0; kind < Classes; kind++)
        {
            double odds = ClassOdds(kind, pattern, told);
            match += IsMatch(kind) ? odds : 0;
            other += IsMatch(kind) ? 0 : odds;
        }

        double log = told == 0 ? Math.Log(match / other) : Math.Min(Math.Log(match / other), 0) - LogOfTelling;

        // Past half a billion the odds grow only slowly, so that rivals keep their order and their sums keep their precision.
        return Math.Exp(Math.Round(log > 20 ? 20 + Math.Log(log - 19) : Math.Max(log, -50), 4));
    }

    /// <summary>A bit for each slot in which the pattern has a telling difference. This needs only the start of the model.</summary>
    public int ToldSlots(Slice pattern)
    {
        int slots = 0;
        for (int remark = 2 * Slots; remark < pattern.Length; remark += 2)
        {
            for (int index = HeaderLength; index < WeightsStart; index += 2)
            {
                slots |= text[index] == pattern[remark] && text[index + 1] == pattern[remark + 1] ? 1 << (pattern[remark] - Zero) : 0;
            }
        }

        return slots;
    }

    /// <summary>A text's levels take the places of those that only other values have.</summary>
    internal static int PlaceOf(int level) => level switch
    {
        <= (int)Level.Moved => level - 1,
        <= (int)Level.SharedWords + 4 => level - (int)Level.SharedWords,
        _ => level - (int)Level.SharedWords + 1,
    };

    /// <summary>A slot with a telling difference counts as different, so that lookalikes do not learn to claim true matches that are as close.</summary>
    internal static int LevelAt(Slice pattern, int slot, int told) => (told & (1 << slot)) != 0 ? (int)Level.Different : pattern[2 * slot] - Zero;

    internal bool HasEvidence(Slice pattern)
    {
        int slot = 0;
        while (slot < Slots && pattern[2 * slot] == Zero)
        {
            slot++;
        }

        return slot < Slots;
    }

    internal bool IsMatch(int kind) => text[ClassStart(kind)] != Zero;

    /// <summary>The odds of a class against being unrelated. A missing value is no evidence.</summary>
    internal double ClassOdds(int kind, Slice pattern, int told)
    {
        double ratio = 1;
        int weights = WeightsStart, terms = TermStart(kind, 0, 0);
        for (int slot = 0, slots = Slots; slot < slots; slot++, terms += 2 * Places)
        {
            if (LevelAt(pattern, slot, told) is > 0 and int level)
            {
                double own = ModelDigits.ReadCoarse(text, terms) + Hit(terms, level, pattern[(2 * slot) + 1]);
                double weight = ModelDigits.ReadCoarse(text, weights + (2 * slot));
                ratio *= weight == 1 ? own : Math.Pow(own, weight);
                ratio = ratio > LargestRatio ? LargestRatio : ratio < 1 / LargestRatio ? 1 / LargestRatio : ratio;
            }
        }

        return ratio * ModelDigits.ReadFine(text, ClassStart(kind) + 1);
    }

    /// <summary>The share of a class's pairs at a level whose values are related, and do not agree by chance.</summary>
    internal double ShareOfHits(int kind, int slot, int level, char bits)
    {
        double hit = Hit(TermStart(kind, slot, 0), level, bits);
        return hit / (Term(kind, slot, 0) + hit);
    }

    internal void WriteClass(char[] packed, int kind, double priorOdds, double pairs)
    {
        ModelDigits.WriteFine(packed, ClassStart(kind) + 1, priorOdds);
        ModelDigits.WriteFine(packed, ClassStart(kind) + 4, pairs);
    }

    internal void WriteTerm(char[] packed, int kind, int slot, int place, double term) => ModelDigits.WriteCoarse(packed, TermStart(kind, slot, place), term);

    private double Hit(int terms, int level, char bits) =>
        level == (int)Level.Different ? 0 : ModelDigits.ReadCoarse(text, terms + (2 * PlaceOf(level))) * (1L << (bits - Zero));

    private double Term(int kind, int slot, int place) => ModelDigits.ReadCoarse(text, TermStart(kind, slot, place));

    private int ClassStart(int kind) => ClassesStart + (ClassLength * kind);

    private int TermStart(int kind, int slot, int place) => TermsStart + (2 * ((((kind * Slots) + slot) * Places) + place));
}
