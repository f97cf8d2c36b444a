using ER.Clr.Text;

namespace ER.Clr.Hashing;

/// <summary>
/// Broder's MinHash (1997). A signature holds, for each of several hash functions, four bytes of the least hash in a set.
/// Two sets agree at a place with probability equal to their Jaccard similarity.
/// </summary>
public static class MinHash
{
    /// <summary>The most places that fit in varbinary(8000).</summary>
    public const int MaxSize = 2000;

    private const int BytesPerPlace = 4;

    /// <summary>The empty set has an empty signature.</summary>
    public static byte[] Signature(List<Slice> members, int size)
    {
        if (size is < 1 or > MaxSize)
        {
            throw new ArgumentOutOfRangeException(nameof(size), "The size of a MinHash signature must be from 1 to 2000.");
        }

        var hashes = new long[members.Count];
        for (int index = 0; index < hashes.Length; index++)
        {
            hashes[index] = StableHash.Of(members[index]);
        }

        var signature = new byte[hashes.Length == 0 ? 0 : size * BytesPerPlace];
        for (int place = 0; place < Size(signature); place++)
        {
            long least = long.MaxValue;
            foreach (long hash in hashes)
            {
                least = Math.Min(least, StableHash.Mix(place, hash));
            }

            // The low bytes: the high ones of a minimum are far from uniform.
            Write(signature, place, (int)least);
        }

        return signature;
    }

    /// <summary>The share of places at which two signatures agree.</summary>
    public static double Similarity(byte[] first, byte[] second)
    {
        int size = Size(first);
        int otherSize = Size(second);
        if (size == 0 || otherSize == 0)
        {
            return size == otherSize ? 1 : 0;
        }

        if (size != otherSize)
        {
            throw new ArgumentException("MinHash signatures of different sizes cannot be compared.");
        }

        int agreeing = 0;
        for (int place = 0; place < size; place++)
        {
            agreeing += Read(first, place) == Read(second, place) ? 1 : 0;
        }

        return (double)agreeing / size;
    }

    /// <summary>
    /// A hash of each band of <paramref name="rows"/> places, for locality-sensitive hashing. It covers the band's number,
    /// so it is a whole key. Places left over after the last full band are not used.
    /// </summary>
    public static long[] Bands(byte[] signature, int rows)
    {
        if (rows < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(rows), "A MinHash band must have at least 1 row.");
        }

        var bands = new long[Size(signature) / rows];
        for (int band = 0; band < bands.Length; band++)
        {
            long hash = band;
            for (int row = 0; row < rows; row++)
            {
                hash = StableHash.Mix(hash, Read(signature, (band * rows) + row));
            }

            bands[band] = hash;
        }

        return bands;
    }

    private static int Size(byte[] signature) => signature.Length % BytesPerPlace == 0
        ? signature.Length / BytesPerPlace
        : throw new ArgumentException("The value is not a MinHash signature: its length is not a multiple of 4 bytes.");

    private static int Read(byte[] signature, int place)
    {
        int at = place * BytesPerPlace;
        return signature[at] | (signature[at + 1] << 8) | (signature[at + 2] << 16) | (signature[at + 3] << 24);
    }

    private static void Write(byte[] signature, int place, int value)
    {
        for (int index = 0; index < BytesPerPlace; index++)
        {
            signature[(place * BytesPerPlace) + index] = (byte)(value >> (8 * index));
        }
    }
}
