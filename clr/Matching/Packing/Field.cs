using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>One value of a packed record. In a text, each word is preceded by the character for its own rarity.</summary>
internal readonly struct Field
{
    private readonly string packed;
    private readonly int start;
    private readonly int valueStart;

    /// <param name="start">The place of the field's bar.</param>
    public Field(string packed, int start)
    {
        this.packed = packed;
        this.start = start;
        valueStart = start + RecordPacker.HeaderLength + Notes.LengthAt(packed, start + RecordPacker.HeaderLength);
        int end = packed.IndexOf(RecordPacker.Separator, valueStart);
        End = end < 0 ? packed.Length : end;
    }

    /// <summary>Where the next field starts.</summary>
    public int End { get; }

    /// <summary>From 0.</summary>
    public int Slot => packed[start + 1] - RecordPacker.FirstSlot;

    public double Bits => Rarity.Decode(packed[start + 2]);

    public int Copies => Rarity.DecodeCopies(packed[start + 3]);

    public Slice Value => new(packed, valueStart, End - valueStart);

    public Slice Whole => new(packed, start, End - start);

    public Meaning Meaning => HasNotes ? (Meaning)packed[start + RecordPacker.HeaderLength + 1] : Meaning.Other;

    public Notes Notes => HasNotes ? new Notes(packed, start + RecordPacker.HeaderLength, valueStart) : default;

    private bool HasNotes => valueStart > start + RecordPacker.HeaderLength;
}
