namespace ER.Clr.Matching.Packing;

/// <summary>A packed record, with the place where each slot's fields start. The caller lends the room for those.</summary>
internal readonly struct IndexedRecord
{
    private readonly char[] places;
    private readonly int offset;

    public IndexedRecord(string packed, int slots, char[] places, int offset)
    {
        Packed = packed;
        this.places = places;
        this.offset = offset;
        int slot = 0;
        for (int start = packed.Length == 0 ? -1 : 0; start >= 0; start = packed.IndexOf(RecordPacker.Separator, start + RecordPacker.HeaderLength))
        {
            for (int own = packed[start + 1] - RecordPacker.FirstSlot; slot <= own; slot++)
            {
                places[offset + slot] = (char)start;
            }
        }

        for (; slot <= slots; slot++)
        {
            places[offset + slot] = (char)packed.Length;
        }
    }

    public string Packed { get; }

    public int Start(int slot) => places[offset + slot];

    public int End(int slot) => places[offset + slot + 1];

    public bool Has(int slot) => Start(slot) < End(slot);

    public Field At(int start) => new(Packed, start);

    public Field First(int slot) => At(Start(slot));

    /// <summary>The slot's rarest value.</summary>
    public Field Last(int slot) => At(Packed.LastIndexOf(RecordPacker.Separator, End(slot) - 1));

    public bool IsSingle(int slot) => First(slot).End == End(slot);

    /// <summary>The first of the slot's values that has a meaning, or else its last. Another source's parts of a text each have their own.</summary>
    public Field Meaningful(int slot)
    {
        Field field = First(slot);
        while (field.Meaning == Meaning.Other && field.End < End(slot))
        {
            field = At(field.End);
        }

        return field;
    }
}
