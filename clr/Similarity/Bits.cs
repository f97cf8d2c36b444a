namespace ER.Clr.Similarity;

/// <summary>Bit operations that .NET Framework lacks.</summary>
internal static class Bits
{
    public const int WordSize = 64;

    // Each shift of a de Bruijn sequence has different top six bits.
    private const ulong DeBruijn = 0x03F79D71B4CB0A89;

    private static readonly byte[] IndexByTopBits = BuildIndex();

    public static ulong Lowest(ulong bits) => bits & (0 - bits);

    public static int IndexOfLowest(ulong bits) => IndexByTopBits[(int)((Lowest(bits) * DeBruijn) >> 58)];

    /// <summary>A word whose lowest <paramref name="count"/> bits are set, for a count from 1 to 64.</summary>
    public static ulong First(int count) => ulong.MaxValue >> (WordSize - count);

    private static byte[] BuildIndex()
    {
        var index = new byte[WordSize];
        for (byte bit = 0; bit < WordSize; bit++)
        {
            index[(int)((DeBruijn << bit) >> 58)] = bit;
        }

        return index;
    }
}
