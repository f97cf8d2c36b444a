using System.Security.Cryptography;

namespace ER.Deployment;

/// <summary>The .NET Framework build of the functions, as SQL Server loads it.</summary>
/// <param name="Name">Its name in the database, without brackets.</param>
public sealed record ClrAssembly(string Name, byte[] Bytes)
{
    private const int BytesPerLine = 60;

    /// <summary>In lines joined by T-SQL's backslash, since editors and sqlcmd cope badly with one line of this length.</summary>
    public string BytesLiteral => "0x" + string.Join("\\\n", Bytes.Chunk(BytesPerLine).Select(line => Convert.ToHexString(line)));

    /// <summary>The SHA-512 by which a server trusts these very bytes.</summary>
    public string TrustHashLiteral => "0x" + Convert.ToHexString(SHA512.HashData(Bytes));

    public string Hash => Convert.ToHexString(SHA256.HashData(Bytes));
}
