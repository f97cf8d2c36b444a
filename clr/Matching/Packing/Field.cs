using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>One value of a packed record. In a text, each word is preceded by the character for its own rarity.</summary>
internal readonly struct Field
{
    private readonly string packed;
    private readonly int start;
    private readonly int notesStart;
    private readonly int valueStart;

    /// <param name="start">The place of the field's bar.</param>
    public Field(string packed, int start)
        : this(packed, start, Slice.Find(packed, RecordPacker.Separator, start + RecordPacker.HeaderLength))
    {
    }

    public Field(string packed, int start, int end)
    {
        this.packed = packed;
        this.start = start;
        notesStart = start + RecordPacker.HeaderLength;
        notesStart += packed[notesStart] == RecordPacker.CopiesMark ? 2 : 0;
        valueStart = notesStart + Notes.LengthAt(packed, notesStart);
        End = end;
    }

    /// <summary>Where the next field starts.</summary>
    public int End { get; }

    /// <summary>From 0.</summary>
    public int Slot => packed[start + 1] - RecordPacker.FirstSlot;

    public double Bits => Rarity.Decode(packed[start + 2]);

    public int Copies => notesStart > start + RecordPacker.HeaderLength ? Rarity.DecodeCopies(packed[notesStart - 1]) : 1;

    public Slice Value => new(packed, valueStart, End - valueStart);

    public Slice Whole => new(packed, start, End - start);

    public Meaning Meaning => HasNotes ? (Meaning)packed[notesStart + 1] : Meaning.Other;

    public Notes Notes => HasNotes ? new Notes(packed, notesStart, valueStart) : default;

    private bool HasNotes => valueStart > notesStart;
}
