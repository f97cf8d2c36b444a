namespace ER.Tests.Cli;

/// <summary>A file that a database already holds is not loaded again.</summary>
public sealed class UnchangedFileTests : IDisposable
{
    private const string People = "id,code,name\n1,a,Ann Lee\n2,b,Ann Lee\n3,c,Bob Roy\n";

    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void Only_a_change_to_the_bytes_or_to_how_they_are_read_loads_the_file_again()
    {
        string file = work.Write("people.csv", People), database = work.PathOf("er.db");
        work.Succeed("resolve", file, "--db", database, "--out", work.PathOf("first"));

        // Any load would put this right.
        const string Spoil = "UPDATE er_internal.Record SET ContentHash = NULL; UPDATE er_internal.Value SET Text = N'unread' WHERE Text = N'Bob Roy';";
        work.Succeed("sql", Spoil, "--db", database);
        Workspace.Outcome again = work.Succeed("resolve", file, "--db", database, "--out", work.PathOf("again"));

        Assert.Contains("3 rows, 3 columns", again.Error);
        Assert.Contains("3,unread", Names(database));
        Assert.All(["records.csv", "entities.csv", "golden.csv"], name => Assert.Equal(work.ReadCsv($"first/{name}"), work.ReadCsv($"again/{name}")));

        DateTime written = File.GetLastWriteTimeUtc(file);
        File.SetLastWriteTimeUtc(work.Write("people.csv", People.Replace("Roy", "Ray")), written);
        work.Succeed("resolve", file, "--db", database);
        Assert.Contains("3,Bob Ray", Names(database));

        work.Succeed("resolve", file, "--db", database, "--id", "code");
        Assert.Contains("c,Bob Ray", Names(database));
    }

    private string Names(string database) =>
        work.Succeed("sql", "SELECT Subject, Object FROM er.Triples WHERE Predicate = N'name';", "--csv", "--db", database).Out;
}
