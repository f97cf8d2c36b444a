using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.SqlServer.Dac;
using Microsoft.SqlServer.Dac.Model;

namespace ER.Dacpac.Tests;

/// <summary>A customer's database to publish to, with a table, an option and a default filegroup of its own.</summary>
internal static class Warehouse
{
    public static MemoryStream Package()
    {
        using var model = new TSqlModel(SqlServerVersion.Sql140, new TSqlModelOptions { Trustworthy = true });
        model.AddObjects("ALTER DATABASE [$(DatabaseName)] ADD FILEGROUP Data;\nGO\nCREATE TABLE dbo.Sale (Id int NULL) ON Data;");
        var package = new MemoryStream();
        DacPackageExtensions.BuildPackage(package, model, new PackageMetadata { Name = "Warehouse", Version = "1.0" });

        // DacFx's API cannot set the default filegroup.
        using (var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true))
        {
            byte[] changed = Replace(
                zip,
                "model.xml",
                @"(?s)(Type=""SqlDatabaseOptions"".*?)(</Element>)",
                """$1<Relationship Name="DefaultFilegroup"><Entry><References Name="[Data]" /></Entry></Relationship>$2""");
            Replace(zip, "Origin.xml", @"(?<=/model.xml"">)\w+", Convert.ToHexString(SHA256.HashData(changed)));
        }

        package.Position = 0;
        return package;
    }

    private static byte[] Replace(ZipArchive zip, string entry, string pattern, string replacement)
    {
        using Stream stream = zip.GetEntry(entry)!.Open();
        using var reader = new StreamReader(stream, leaveOpen: true);
        string text = reader.ReadToEnd();
        Assert.Matches(pattern, text);

        byte[] changed = Encoding.UTF8.GetBytes(Regex.Replace(text, pattern, replacement));
        stream.SetLength(0);
        stream.Write(changed);
        return changed;
    }
}
