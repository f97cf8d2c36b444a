using ER.Clr.Hashing;
using ER.Clr.Matching.Packing;
using ER.Clr.Text;

namespace ER.Clr.Matching.Blocking;

/// <summary>
/// The blocking keys of one record: each value or word that is rare alone, and the pairs and triples of commoner ones that
/// are rare together. So keys grow more specific as a table grows, and blocks stay small.
/// </summary>
public sealed class RecordKeys
{
    private const int MostCombined = 7;
    private const int MostCombinations = 24;
    private const int MostWordsOfText = 24;
    private const int SmallTable = 20_000;
    private const int FewFields = 3;
    private const int LongestRespelt = 40;

    private readonly List<long> keys = new(MostCombinations);
    private readonly List<Feature> common = new(MostCombined + 1);
    private readonly double rareBits;
    private readonly int records;
    private long keyBits;

    private RecordKeys(int records)
    {
        this.records = records;

        // The number of records that may share a key by chance. A small table can afford more.
        double blockSize = Math.Min(Math.Max(1_000_000.0 / Math.Max(records, 1), 3), 40);
        rareBits = Math.Log(Math.Max(records, 1) / blockSize) / Math.Log(2);
    }

    public static List<long> Of(string packed, string layout, int records)
    {
        var builder = new RecordKeys(records);
        bool hasFewFields = RecordPacker.CountFields(packed, FewFields + 1) <= FewFields;
        for (int start = 0; start < packed.Length;)
        {
            var field = new Field(packed, start);
            builder.AddField(field, Layout.ComparisonOf(layout, field.Slot), wantsAffixes: records <= SmallTable || hasFewFields);
            if (hasFewFields)
            {
                builder.AddOtherSpellings(field, Layout.ComparisonOf(layout, field.Slot));
            }

            start = field.End;
        }

        builder.AddCombinations();
        return builder.keys;
    }

    private void AddField(Field field, Comparison comparison, bool wantsAffixes)
    {
        if (comparison != Comparison.Text)
        {
            // A name's key leaves out its slot, so that swapped names meet.
            long hash = StableHash.Of(field.Value);
            AddFeature(comparison == Comparison.Name ? hash : StableHash.Mix(field.Slot, hash), field.Bits, field.Slot);
            if (wantsAffixes)
            {
                AddAffixes(field.Value);
            }

            return;
        }

        var words = new List<Word>();
        Word.AddAll(field, isText: true, words);
        var features = new Feature[words.Count];
        for (int index = 0; index < features.Length; index++)
        {
            features[index] = new Feature(StableHash.Of(words[index].Text), words[index].Bits, field.Slot, 0);
            if (wantsAffixes && words[index].Bits >= rareBits && words.Count <= MostWordsOfText)
            {
                AddAffixes(words[index].Text);
            }
        }

        Array.Sort(features);
        for (int index = 0; index < Math.Min(features.Length, MostWordsOfText); index++)
        {
            AddFeature(features[index].Hash, features[index].Bits, field.Slot);
        }

        if (features.Length > 2 && field.Bits >= rareBits)
        {
            Add(StableHash.Of(field.Value));
        }
    }

    // A record that is little more than a name has nothing else to meet by.
    private void AddOtherSpellings(Field field, Comparison comparison)
    {
        if (field.Notes.First(Fact.Initials) is { Length: >= 3 } initials)
        {
            Add(StableHash.Of(initials));
        }

        if (records > SmallTable || comparison is not (Comparison.Name or Comparison.Text))
        {
            return;
        }

        for (int position = 0; field.Notes.Next(Fact.FormalName, ref position, out Slice formalName);)
        {
            Add(StableHash.Of(formalName));
        }

        var words = new List<Word>();
        Word.AddAll(field, comparison == Comparison.Text, words);
        for (int index = 0; index + 1 < Math.Min(words.Count, MostWordsOfText); index++)
        {
            // Two words run together, as another writer may have them.
            Add(StableHash.Of(words[index].Text.ToString() + words[index + 1].Text.ToString()));
        }

        if (words.Count == 1 && words[0].Text is { Length: >= 4 and <= LongestRespelt } word)
        {
            // A slip in the middle of a short word spoils both its start and its end, but not what is left without that letter.
            for (int place = 1; place < Math.Min(word.Length - 1, 7); place++)
            {
                Add(StableHash.Of(word.Part(0, place).ToString() + word.Part(place + 1).ToString()));
            }
        }
    }

    private void AddFeature(long hash, double bits, int slot)
    {
        // A borderline value is tried both alone and combined, since true duplicates make a value look commoner than it is.
        if (bits >= rareBits - (records <= SmallTable ? 2 : 1))
        {
            Add(hash);
        }

        if (bits < rareBits)
        {
            // Fields come in the order of their slots.
            int earlier = common.Count > 0 && common[common.Count - 1] is var last && last.Slot == slot ? last.PlaceInSlot + 1 : 0;
            common.Add(new Feature(hash, bits, slot, earlier));
        }
    }

    // One slip leaves either the start or the end of a word as it was.
    private void AddAffixes(Slice word)
    {
        int length = records <= SmallTable ? 4 : 6;
        if (word.Length >= length)
        {
            Add(StableHash.Mix(-1, StableHash.Of(word.Part(0, length))));
            Add(StableHash.Mix(-2, StableHash.Of(word.Part(word.Length - length))));
        }
    }

    private void AddCombinations()
    {
        common.Sort();
        int count = Math.Min(common.Count, MostCombined);
        int limit = keys.Count + MostCombinations;
        for (int a = 0; a < count; a++)
        {
            for (int b = a + 1; b < count; b++)
            {
                if (AreRare(common[a].Bits + common[b].Bits) || count == 2)
                {
                    Add(Combine(unchecked(common[a].Hash + common[b].Hash)));
                }
            }
        }

        for (int a = 0; a < count; a++)
        {
            for (int b = a + 1; b < count; b++)
            {
                for (int c = b + 1; c < count && keys.Count < limit; c++)
                {
                    double bits = common[a].Bits + common[b].Bits + common[c].Bits;
                    double leastBits = Math.Min(common[a].Bits, Math.Min(common[b].Bits, common[c].Bits));
                    if (!AreRare(bits - leastBits) && (AreRare(bits) || keys.Count == 0))
                    {
                        Add(Combine(unchecked(common[a].Hash + common[b].Hash + common[c].Hash)));
                    }
                }
            }
        }

        if (keys.Count == 0 && count == 1)
        {
            Add(common[0].Hash);
        }
    }

    private bool AreRare(double bits) => bits >= rareBits;

    // Hashes are summed so that their order does not matter.
    private static long Combine(long sum) => StableHash.Mix(-3, sum);

    private void Add(long key)
    {
        // A bit for each key spares nearly every search of the list.
        long bit = 1L << (int)key;
        if ((keyBits & bit) == 0 || !keys.Contains(key))
        {
            keyBits |= bit;
            keys.Add(key);
        }
    }

    /// <summary>Sorts each slot's first feature before any slot's second, and then the rarest first.</summary>
    private readonly struct Feature(long hash, double bits, int slot, int placeInSlot) : IComparable<Feature>
    {
        public long Hash => hash;

        public double Bits => bits;

        public int Slot => slot;

        public int PlaceInSlot => placeInSlot;

        public int CompareTo(Feature other) =>
            placeInSlot != other.PlaceInSlot ? placeInSlot - other.PlaceInSlot
            : bits != other.Bits ? other.Bits.CompareTo(bits)
            : hash.CompareTo(other.Hash);
    }
}
