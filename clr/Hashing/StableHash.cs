using ER.Clr.Text;

namespace ER.Clr.Hashing;

/// <summary>
/// 64-bit hashes that are the same on every runtime and platform. They are stored in tables, so they must never change.
/// They are not cryptographic.
/// </summary>
public static class StableHash
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    public static long Of(Slice text)
    {
        string source = text.Source;
        int index = text.Start;
        int end = index + text.Length;
        ulong hash = (ulong)(text.Length + 1L) * GoldenRatio;
        for (; index + 4 <= end; index += 4)
        {
            uint low = source[index] | ((uint)source[index + 1] << 16);
            uint high = source[index + 2] | ((uint)source[index + 3] << 16);
            hash = Scramble(hash ^ low ^ ((ulong)high << 32));
        }

        ulong rest = 0;
        for (; index < end; index++)
        {
            rest = (rest << 16) | source[index];
        }

        return (long)Scramble(hash ^ rest);
    }

    /// <summary>Combines two numbers, which need not be hashes themselves. Their order matters.</summary>
    public static long Mix(long first, long second) => (long)Scramble(Scramble((ulong)first + GoldenRatio) + (ulong)second);

    // The output function of SplitMix64: one to one, and each bit of the input reaches every bit of the output.
    private static ulong Scramble(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
