using System.Text;

namespace ER.Tests.Cli;

public sealed class JobFileCommandTests : IDisposable
{
    /// <summary>As version 1 was first written. Files that users keep must go on being read, checksum and all.</summary>
    private const string FirstVersion = """
        {
          "format": "er-job",
          "version": 1,
          "checksum": "-101342142812",
          "job": "people",
          "sources": [
            {"name": "dev"}
          ],
          "options": [
            {"name": "Role", "source": "dev", "property": "città", "value": "Ignore"}
          ],
          "matchingKeys": [
            {"property": "name", "reliability": 0.8}
          ],
          "decisions": [
            {"leftSource": "dev", "leftId": "1", "rightSource": "dev", "rightId": "2", "isSame": true, "decidedBy": "ann", "decidedAt": "2024-05-06 07:08:09.123", "leftMarks": 2105344, "rightMarks": 1107296256}
          ]
        }
        """;

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_file_of_the_first_version_is_imported_and_exported_again()
    {
        string database = workspace.PathOf("er.db"), rows = workspace.Write("live.csv", "id,name,città\n1,Ann,Roma\n2,Bo,Pisa\n");
        string file = workspace.Write("job.json", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(FirstVersion.ReplaceLineEndings("\r\n"))]);
        workspace.Succeed("load", rows, "--source", "live", "--db", database);

        Assert.Contains("--source OLD=NEW", workspace.Refuse("import-job", file, "--db", database));
        Assert.Contains("not UTF-8", workspace.Refuse("import-job", database, "--db", database));
        workspace.Succeed("import-job", file, "--source", "dev=live", "--db", database);
        workspace.Succeed("export-job", "--decisions", "--out", workspace.PathOf("again.json"), "--db", database);

        Assert.Equal(
            FirstVersion.Replace("\"dev\"", "\"live\"", StringComparison.Ordinal).ReplaceLineEndings("\n").Split('\n').Skip(4),
            File.ReadLines(workspace.PathOf("again.json")).Skip(4));
        Assert.DoesNotContain("decisions", workspace.Succeed("export-job", "--db", database).Out);
    }
}
