namespace ER.Clr.Matching.Packing;

/// <summary>A packed record, with the place where each slot's fields start. The caller lends the room for those.</summary>
internal readonly struct IndexedRecord
{
    private readonly char[] places;
    private readonly int offset;

    // A bit for each slot with several values.
    private readonly int crowdedSlots;

    public IndexedRecord(string packed, int slots, char[] places, int offset)
    {
        Packed = packed;
        this.places = places;
        this.offset = offset;
        int slot = 0;
        for (int start = packed.Length == 0 ? -1 : 0; start >= 0; start = packed.IndexOf(RecordPacker.Separator, start + RecordPacker.HeaderLength))
        {
            int own = packed[start + 1] - RecordPacker.FirstSlot;
            crowdedSlots |= own < slot ? 1 << own : 0;
            for (; slot <= own; slot++)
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

    /// <summary>The slot's field that starts at a place.</summary>
    public Field At(int slot, int start) => IsSingle(slot) ? new(Packed, start, End(slot)) : new(Packed, start);

    public Field First(int slot) => At(slot, Start(slot));

    /// <summary>The slot's rarest value.</summary>
    public Field Last(int slot) => new(Packed, IsSingle(slot) ? Start(slot) : Packed.LastIndexOf(RecordPacker.Separator, End(slot) - 1), End(slot));

    public bool IsSingle(int slot) => (crowdedSlots & (1 << slot)) == 0;

    /// <summary>A cheap test, by their last characters, of whether two slots can have a value in common.</summary>
    public bool MayShare(int slot, IndexedRecord other, int otherSlot) =>
        Has(slot) && other.Has(otherSlot) && (Packed[End(slot) - 1] == other.Packed[other.End(otherSlot) - 1] || !IsSingle(slot) || !other.IsSingle(otherSlot));

    /// <summary>The meaning of the slot's <see cref="Meaningful"/> value, without reading a lone one.</summary>
    public Meaning MeaningOf(int slot)
    {
        int notes = Start(slot) + RecordPacker.HeaderLength;
        notes += Packed[notes] == RecordPacker.CopiesMark ? 2 : 0;
        return Packed[notes] == Notes.Mark ? (Meaning)Packed[notes + 1] : IsSingle(slot) ? Meaning.Other : Meaningful(slot).Meaning;
    }

    /// <summary>The first of the slot's values that has a meaning, or else its last. Another source's parts of a text each have their own.</summary>
    public Field Meaningful(int slot)
    {
        Field field = First(slot);
        while (field.Meaning == Meaning.Other && field.End < End(slot))
        {
            field = At(slot, field.End);
        }

        return field;
    }
}
