using ER.Clr.Matching.Packing;

namespace ER.Clr.Matching.Comparing;

/// <summary>
/// Two records under comparison, and their pattern so far. SAFE code has no stack buffers, so the pattern and both records'
/// indexes share one array. Only texts need more.
/// </summary>
internal struct Pair
{
    private const char Zero = 'A';
    private const int MostBits = 40;
    private const int MostRemarks = 8;

    private readonly string layout;
    private readonly char[] scratch;
    private readonly int room;
    private int length;
    private int crossedSlots;
    private TextComparer? leftWords;
    private TextComparer? rightWords;

    public Pair(string first, string second, string layout)
    {
        this.layout = layout;
        length = 2 * layout.Length;
        room = length + (2 * Math.Min(layout.Length, MostRemarks));
        scratch = new char[room + length + 2];
        for (int index = 0; index < length; index++)
        {
            scratch[index] = Zero;
        }

        Left = new IndexedRecord(first, layout.Length, scratch, room);
        Right = new IndexedRecord(second, layout.Length, scratch, room + layout.Length + 1);
    }

    public IndexedRecord Left { get; }

    public IndexedRecord Right { get; }

    public readonly int Slots => layout.Length;

    public readonly Comparison ComparisonOf(int slot) => Layout.ComparisonOf(layout, slot);

    public readonly int WholeOf(int slot) => Layout.WholeOf(layout, slot);

    public readonly Level LevelOf(int slot) => (Level)(scratch[slot * 2] - Zero);

    public readonly bool BothHave(int slot) => Left.Has(slot) && Right.Has(slot);

    public readonly bool AreSingle(int slot) => Left.IsSingle(slot) && Right.IsSingle(slot);

    /// <summary>Whether a slot's level came from a value in another slot.</summary>
    public readonly bool IsCrossed(int slot) => (crossedSlots & (1 << slot)) != 0;

    public TextComparer LeftWords() => leftWords ??= new TextComparer(Left.Packed, layout);

    public TextComparer RightWords() => rightWords ??= new TextComparer(Right.Packed, layout);

    public void MarkCrossed(int slot, int other) => crossedSlots |= (1 << slot) | (1 << other);

    // Loose agreement is about as likely between rare values as common ones. Coarse steps keep distinct patterns few.
    public readonly void Set(int slot, Level level, double bits)
    {
        int whole = level < Level.Close ? 0 : Math.Min((int)Math.Round(bits), MostBits);
        scratch[slot * 2] = (char)(Zero + (int)level);
        scratch[(slot * 2) + 1] = (char)(Zero + (whole <= 6 ? whole : whole & ~1));
    }

    /// <summary>Raises a slot's level, for two spellings that mean the same.</summary>
    public readonly void Agree(int slot, Level level) => Set(slot, level, Math.Min(Left.Last(slot).Bits, Right.Last(slot).Bits));

    public void Add(int slot, Remark remark)
    {
        if (remark != Remark.None && length < room)
        {
            scratch[length++] = (char)(Zero + slot);
            scratch[length++] = (char)(Zero + (int)remark);
        }
    }

    public readonly string ToPattern() => new(scratch, 0, length);
}
