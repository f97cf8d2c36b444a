using System.ComponentModel;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using ER.Deployment;
using Microsoft.Data.SqlClient;

namespace ER.Tests.Deployment;

public sealed class CertificateTests
{
    private const string Hint = "TrustServerCertificate=true";

    [Fact]
    public async Task A_self_signed_certificate_is_explained()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Task server = Task.Run(() => ShakeHandsOnce(listener), TestContext.Current.CancellationToken);

        // Strict encryption begins with plain TLS, so the listener needs none of SQL Server's protocol.
        DatabaseException error = Assert.Throws<DatabaseException>(() => SqlServerDatabase.Open(
            $"Server=tcp:127.0.0.1,{((IPEndPoint)listener.LocalEndpoint).Port};User ID=a;Password=b;Encrypt=Strict;ConnectRetryCount=0"));

        await server;
        Assert.Contains(Hint, error.Message);
    }

    [Fact]
    public void The_test_servers_certificate_is_explained_when_it_is_not_trusted()
    {
        var settings = new SqlConnectionStringBuilder(TestServer.ConnectionString);
        Assert.SkipUnless(settings.TrustServerCertificate, "Needs a server with a self-signed certificate.");
        (settings.TrustServerCertificate, settings.Encrypt) = (false, SqlConnectionEncryptOption.Mandatory);

        Assert.Contains(Hint, Assert.Throws<DatabaseException>(() => SqlServerDatabase.Open(settings.ConnectionString)).Message);
    }

    [Fact]
    public void Windows_own_error_is_recognised_and_other_failures_are_not()
    {
        Assert.True(CertificateError.IsCause(new Win32Exception(-2146893019)));
        Assert.False(CertificateError.IsCause(new SocketException((int)SocketError.ConnectionRefused)));
        Assert.False(CertificateError.IsCause(new AuthenticationException("The protocol is not supported.")));
    }

    [Fact]
    public void Every_connection_that_the_manual_spells_out_accepts_a_new_servers_certificate()
    {
        string[] lines = [.. Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Append(Checkout.PathOf("README.md")).SelectMany(File.ReadLines)];

        Report.AssertNone(lines.Where(line =>
            (System.Text.RegularExpressions.Regex.IsMatch(line, @"\bServer=\w+;") && !line.Contains(Hint))
            || (line.StartsWith("sqlcmd ", StringComparison.Ordinal) && !line.Contains(" -C "))));
    }

    private static void ShakeHandsOnce(TcpListener listener)
    {
        using var key = RSA.Create(2048);
        using X509Certificate2 made = new CertificateRequest("CN=SelfSigned", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            .CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));

        // Windows cannot serve a key that exists only in memory.
        using X509Certificate2 certificate = X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
        using TcpClient client = listener.AcceptTcpClient();
        using var tls = new SslStream(client.GetStream());
        try
        {
            tls.AuthenticateAsServer(certificate);
        }
        catch (Exception exception) when (exception is AuthenticationException or IOException)
        {
            // The client hangs up on seeing the certificate.
        }
    }
}
