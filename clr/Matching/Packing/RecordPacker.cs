using System.Globalization;
using System.Text;
using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>
/// A packed record is its fields in ordinal order. A field is a bar, a letter for its slot, a character for its rarity,
/// a caret and the number of its copies if it has several, any <see cref="Notes"/>, and the cleaned value. Cleaning leaves no bar in a value.
/// </summary>
public static class RecordPacker
{
    public const int MaxLength = 4000;

    internal const char Separator = '|';
    internal const char FirstSlot = 'A';
    internal const int HeaderLength = 3;
    internal const char CopiesMark = '^';

    /// <param name="wordCounts">For a text, each word and the number of records that have it, all parted by spaces. Otherwise empty.</param>
    /// <param name="copies">The records that have the value, exact copies of each other included.</param>
    public static string PackField(int slot, string value, int recordsWithValue, int records, string wordCounts, int copies = 1)
    {
        char letter = (char)(FirstSlot + slot - 1), rarity = Rarity.Encode(recordsWithValue, records);
        string header = copies > 1 ? new([Separator, letter, rarity, CopiesMark, Rarity.EncodeCopies(copies)]) : new([Separator, letter, rarity]);
        int notes = Notes.LengthAt(value, 0);
        return header + (wordCounts.Length == 0 ? value : value.Substring(0, notes) + MarkWords(value.Substring(notes), wordCounts, records));
    }

    /// <summary>Orders fields that were joined in any order, and drops repeats. If they do not fit, each slot's rarest go first.</summary>
    public static string PackRecord(string fields)
    {
        var ordered = new Slice[CountFields(fields)];
        bool isInOrder = true;
        for (int index = 0, start = 0; index < ordered.Length; start += ordered[index++].Length)
        {
            ordered[index] = new Slice(fields, start, Slice.Find(fields, Separator, start + HeaderLength) - start);
            isInOrder &= index == 0 || ordered[index - 1] < ordered[index];
        }

        // A table's cells mostly arrive in the order of its columns.
        if (isInOrder && fields.Length <= MaxLength)
        {
            return fields;
        }

        Array.Sort(ordered);
        if (fields.Length > MaxLength)
        {
            DropUntilFit(ordered, fields.Length);
        }

        var record = new StringBuilder(Math.Min(fields.Length, MaxLength));
        for (int index = 0; index < ordered.Length; index++)
        {
            if (index == 0 || ordered[index] != ordered[index - 1])
            {
                record.Append(fields, ordered[index].Start, ordered[index].Length);
            }
        }

        return record.ToString();
    }

    internal static int CountFields(string packed, int most = int.MaxValue)
    {
        int count = 0;
        for (int index = 0; index < packed.Length && count < most; index++)
        {
            count += packed[index] == Separator ? 1 : 0;
        }

        return count;
    }

    internal static Field[] Unpack(string packed)
    {
        int count = CountFields(packed);
        var fields = new Field[count];
        for (int index = 0, start = 0; index < count; index++)
        {
            fields[index] = new Field(packed, start);
            start = fields[index].End;
        }

        return fields;
    }

    private static string MarkWords(string text, string wordCounts, int records)
    {
        string[] parts = wordCounts.Split(' ');
        var counts = new Dictionary<string, int>(StringComparer.Ordinal);
        for (int index = 0; index + 1 < parts.Length; index += 2)
        {
            counts[parts[index]] = int.Parse(parts[index + 1], CultureInfo.InvariantCulture);
        }

        var marked = new StringBuilder(text.Length * 2);
        foreach (string word in text.Split(' '))
        {
            // Removing a word once it is written leaves out its repeats.
            if (counts.TryGetValue(word, out int count) && counts.Remove(word))
            {
                marked.Append(marked.Length == 0 ? "" : " ").Append(Rarity.Encode(count, records)).Append(word);
            }
        }

        return marked.ToString();
    }

    // Takes the commonest value from whichever slot is then the longest.
    private static void DropUntilFit(Slice[] ordered, int length)
    {
        var slotLengths = new int[char.MaxValue >> 8];
        var nextOfSlot = new int[slotLengths.Length];
        for (int index = ordered.Length - 1; index >= 0; index--)
        {
            slotLengths[ordered[index][1]] += ordered[index].Length;
            nextOfSlot[ordered[index][1]] = index;
        }

        while (length > MaxLength)
        {
            int longest = 0;
            for (int slot = 1; slot < slotLengths.Length; slot++)
            {
                longest = slotLengths[slot] > slotLengths[longest] ? slot : longest;
            }

            int dropped = nextOfSlot[longest]++;
            slotLengths[longest] -= ordered[dropped].Length;
            length -= ordered[dropped].Length;
            ordered[dropped] = ordered[dropped].Part(0, 0);
        }
    }
}
