using ER.Clr.Text;

namespace ER.Clr.Matching.Packing;

/// <summary>One value of a packed record. In a text, each word is preceded by the character for its own rarity.</summary>
internal readonly struct Field(int slot, double bits, Slice value)
{
    /// <summary>From 0.</summary>
    public int Slot => slot;

    public double Bits => bits;

    public Slice Value => value;
}
