using System.ComponentModel;
using System.Security.Authentication;
using ER.Data;
using Microsoft.Data.SqlClient;

namespace ER.Deployment;

/// <summary>SqlClient encrypts by default, and a new server's certificate is self-signed, so this is most people's first error.</summary>
internal static class CertificateError
{
    private const string Hint =
        "This machine does not trust the server's certificate; a new SQL Server's is self-signed. On a network that you trust, add "
        + "TrustServerCertificate=true to the connection string. Otherwise add ServerCertificate=FILE, naming a copy of the certificate.";

    /// <summary>Windows' SEC_E_WRONG_PRINCIPAL, SEC_E_UNTRUSTED_ROOT, SEC_E_CERT_EXPIRED, CERT_E_UNTRUSTEDROOT and CERT_E_CN_NO_MATCH.</summary>
    private static readonly uint[] WindowsCodes = [0x80090322, 0x80090325, 0x80090328, 0x800B0109, 0x800B010F];

    /// <summary>The error with what to do about it, or null if it has another cause.</summary>
    public static DatabaseException? Explain(SqlException error) =>
        IsCause(error.InnerException) ? new DatabaseException(error.Number, $"{error.Message}{Environment.NewLine}{Hint}", cause: error) : null;

    /// <summary>SqlClient does its own TLS on Windows, and uses .NET's elsewhere.</summary>
    internal static bool IsCause(Exception? cause) => cause switch
    {
        null => false,
        Win32Exception windows => WindowsCodes.Contains(unchecked((uint)windows.NativeErrorCode)),
        AuthenticationException when cause.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase) => true,
        _ => IsCause(cause.InnerException),
    };
}
