using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace ER.Embedded;

/// <summary>Functions of binary values. As bytes, nvarchar is UTF-16 and varchar is code page 1252.</summary>
internal static class BinaryFunctions
{
    internal static readonly Encoding CodePage = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    [ThreadStatic]
    private static IncrementalHash? sha256;

    public static byte[] Encode(string text, bool isUnicode) => (isUnicode ? Encoding.Unicode : CodePage).GetBytes(text);

    public static string Decode(byte[] bytes, bool isUnicode) => (isUnicode ? Encoding.Unicode : CodePage).GetString(bytes);

    public static string ToHex(byte[] bytes, bool hasPrefix) => (hasPrefix ? "0x" : "") + Convert.ToHexString(bytes);

    public static byte[]? FromHex(string text, bool hasPrefix, bool isTry)
    {
        string? digits = !hasPrefix ? text : text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? text[2..] : null;
        return digits is not null && digits.Length % 2 == 0 && digits.All(char.IsAsciiHexDigit) ? Convert.FromHexString(digits)
            : isTry ? null
            : throw new SqlError(8114, "Error converting data type varchar to varbinary.");
    }

    public static byte[] Slice(byte[] bytes, long start, long count)
    {
        int from = (int)Math.Clamp(start - 1, 0, bytes.Length);
        return bytes[from..(int)Math.Clamp(start - 1 + TextFunctions.NonNegative(count), from, bytes.Length)];
    }

    public static byte[] Resize(byte[] bytes, int length)
    {
        Array.Resize(ref bytes, length);
        return bytes;
    }

    public static byte[] Fit(byte[] bytes, int length, string place) =>
        bytes.Length <= length
            ? bytes
            : throw TextFunctions.Truncated(place, ToHex(bytes[..Math.Min(length, 50)], hasPrefix: true));

    public static byte[] Hash(string algorithm, byte[] bytes) => Digest(algorithm, bytes);

    public static byte[] HashUnicode(string algorithm, string text) => Digest(algorithm, MemoryMarshal.AsBytes(text.AsSpan()));

    private static byte[] Digest(string algorithm, ReadOnlySpan<byte> bytes)
    {
        if (!Names.Same(algorithm, "SHA2_256"))
        {
            return Names.Same(algorithm, "SHA2_512") ? SHA512.HashData(bytes) : throw SqlError.Unsupported($"HASHBYTES with {algorithm}");
        }

        // Setting up a hash costs more than hashing a short text.
        sha256 ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha256.AppendData(bytes);
        return sha256.GetHashAndReset();
    }
}
