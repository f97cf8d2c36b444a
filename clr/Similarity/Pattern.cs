using ER.Clr.Text;

namespace ER.Clr.Similarity;

/// <summary>
/// Says where a character occurs in a text of 1 to 64 characters, as one bit for each position.
/// Bit-parallel algorithms usually keep a table for this, but SAFE code has no stackalloc and no thread-local storage to put it in.
/// So the low bytes of the characters are packed into eight words, and compared eight at a time.
/// </summary>
internal struct Pattern
{
    private const ulong EveryByte = 0x0101010101010101;
    private const ulong LowSevenBits = 0x7F7F7F7F7F7F7F7F;
    private const ulong GatherTopBits = 0x0002040810204081;

    private readonly Slice text;
    private readonly ulong inRange;
    private readonly ulong bytes0, bytes1, bytes2, bytes3, bytes4, bytes5, bytes6, bytes7;
    private int allCharacters;

    public Pattern(Slice text)
    {
        this.text = text;
        inRange = Bits.First(text.Length);
        bytes0 = Pack(0);
        if (text.Length > 8)
        {
            bytes1 = Pack(8);
        }

        if (text.Length > 16)
        {
            bytes2 = Pack(16);
            bytes3 = Pack(24);
        }

        if (text.Length > 32)
        {
            bytes4 = Pack(32);
            bytes5 = Pack(40);
            bytes6 = Pack(48);
            bytes7 = Pack(56);
        }
    }

    public readonly ulong Find(char character)
    {
        ulong repeated = (byte)character * EveryByte;
        ulong positions = ZeroBytes(bytes0 ^ repeated) | (ZeroBytes(bytes1 ^ repeated) << 8);
        if (inRange > ushort.MaxValue)
        {
            positions |= FindAfterSixteen(repeated);
        }

        positions &= inRange;
        return (allCharacters | character) <= byte.MaxValue ? positions : Confirm(positions, character);
    }

    /// <summary>Sets bit n of the result when byte n of the word is zero.</summary>
    private static ulong ZeroBytes(ulong word)
    {
        ulong topBits = ~(((word & LowSevenBits) + LowSevenBits) | word | LowSevenBits);
        return (topBits * GatherTopBits) >> 56;
    }

    private readonly ulong FindAfterSixteen(ulong repeated)
    {
        ulong positions = (ZeroBytes(bytes2 ^ repeated) << 16) | (ZeroBytes(bytes3 ^ repeated) << 24);
        if (inRange > uint.MaxValue)
        {
            positions |= (ZeroBytes(bytes4 ^ repeated) << 32) | (ZeroBytes(bytes5 ^ repeated) << 40)
                | (ZeroBytes(bytes6 ^ repeated) << 48) | (ZeroBytes(bytes7 ^ repeated) << 56);
        }

        return positions;
    }

    // Outside Latin-1, equal low bytes only make a candidate.
    private readonly ulong Confirm(ulong candidates, char character)
    {
        for (ulong rest = candidates; rest != 0; rest &= rest - 1)
        {
            if (text[Bits.IndexOfLowest(rest)] != character)
            {
                candidates ^= Bits.Lowest(rest);
            }
        }

        return candidates;
    }

    private ulong Pack(int start)
    {
        Slice characters = text;
        ulong word = 0;
        int seen = 0;
        for (int index = Math.Min(start + 8, characters.Length) - 1; index >= start; index--)
        {
            char character = characters[index];
            seen |= character;
            word = (word << 8) | (byte)character;
        }

        allCharacters |= seen;
        return word;
    }
}
