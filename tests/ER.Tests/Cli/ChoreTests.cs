using System.Text;
using ER.Cli;
using Spectre.Console;

namespace ER.Tests.Cli;

[Collection(nameof(ResolvedSample))]
public sealed class ChoreTests(ResolvedSample sample) : IDisposable
{
    private const string People = "CustomerID,name,entity_id\n9,=Ann Lee,x\n10,NULL,y\n007,Bob Ray,z\n";

    private readonly Workspace workspace = new();

    private string Out => workspace.PathOf("out");

    private string Database => workspace.PathOf("er.db");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Records_are_the_inputs_rows_with_their_entities_and_one_best_in_each()
    {
        List<string[]> records = sample.Workspace.ReadCsv("out/records.csv");
        Dictionary<string, string> entityOf = sample.Workspace.ReadCsv("out/entities.csv").ToDictionary(row => row[1], row => row[2]);

        Assert.Equal(Workspace.ParseCsv(File.ReadAllText(Workspace.Sample)), records.Select(row => row[..^3]));
        Assert.All(records, row => Assert.Equal(entityOf[row[0]], row[^3]));
        Assert.All(records.Skip(1).GroupBy(row => row[^3]), entity =>
        {
            Assert.All(entity, row => Assert.Equal($"{entity.Count()}", row[^2]));
            Assert.Single(entity, row => row[^1] == "1");
        });
    }

    [Fact]
    public void Each_source_has_its_records_as_text_and_no_file_of_the_users_is_replaced_or_left_hidden()
    {
        string mine = workspace.Write("out/records-b.csv", "mine");
        string abandoned = workspace.Write($"out/.golden.csv.{Guid.NewGuid():N}.tmp", "personal");

        Workspace.Outcome outcome = workspace.Succeed("resolve", workspace.Write("a.csv", People), workspace.Write("b.csv", "id,name\n1,Cy\n"), "--out", Out);

        Assert.Equal<string[]>(
            [["CustomerID", "name", "entity_id_2"], ["9", "'=Ann Lee", "x"], ["10", "NULL", "y"], ["007", "Bob Ray", "z"]],
            workspace.ReadCsv("out/records-a.csv").Select(row => row[..^3]));
        Assert.Equal(("mine", "Cy"), (File.ReadAllText(mine), workspace.ReadCsv("out/records-b_2.csv")[1][1]));
        Assert.False(File.Exists(abandoned));
        Assert.Contains("--id \"CustomerID\"", outcome.Error);
    }

    [Fact]
    public void A_temporary_file_is_private_and_safe_from_a_sweep_while_it_is_in_use()
    {
        using var file = new PrivateFile(workspace.PathOf(""), "a");
        using (Stream stream = file.OpenWrite())
        {
            stream.WriteByte(1);
        }

        PrivateFile.RemoveAbandoned(workspace.PathOf(""));

        Assert.True(File.Exists(file.Path));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(file.Path) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public void A_decision_on_numbered_rows_follows_them_or_warns_once_and_compaction_erases_what_was_deleted()
    {
        string[] rows = ["Ann Lee,qzx.ann@example.com", "Bob Ray,bob@example.org", "Cy Fox,cy@example.net"];
        Workspace.Outcome Resolve(params string[] lines) =>
            workspace.Succeed("resolve", workspace.Write("a.csv", string.Join('\n', ["name,email", .. lines])), "--db", Database, "--out", Out);
        IEnumerable<string> Merged() => workspace.ReadCsv("out/records.csv").Where(row => row[^2] == "2").Select(row => row[0]);
        bool HasEmail() => Encoding.Latin1.GetString(File.ReadAllBytes(Database)).Contains("qzx.ann", StringComparison.Ordinal);

        Assert.Contains("Created the database file", Resolve(rows).Error);
        workspace.Succeed("sql", "EXEC er.Decide N'a', N'1', N'2', 1;", "--db", Database);
        Assert.DoesNotContain("Created the database file", Resolve(["Di Orr,di@example.com", .. rows]).Error);
        Assert.Equal(["Ann Lee", "Bob Ray"], Merged());

        Workspace.Outcome outcome = Resolve(rows[1..]);
        Assert.Empty(Merged());
        Assert.Single(outcome.Error.Split('\n'), line => line.StartsWith("Warning DecisionsSuspended: 1 decision", StringComparison.Ordinal));
        Assert.Contains("IsSuspended", outcome.Error);
        Assert.Contains("DecisionsSuspended", outcome.Out);

        workspace.Succeed("compact", "--db", Database);
        Assert.False(HasEmail());
        Resolve(rows);
        Assert.Equal(["Ann Lee", "Bob Ray"], Merged());
        Assert.True(HasEmail());
    }

    [Fact]
    public void A_table_is_read_again_only_when_asked_and_its_records_are_written_in_order_of_id()
    {
        const string Setup = "CREATE TABLE dbo.P (Number int PRIMARY KEY, name nvarchar(20)); INSERT dbo.P VALUES (10, N'Ann'); EXEC er.Resolve N'p', N'dbo.P';";
        workspace.Succeed("sql", Setup + "INSERT dbo.P VALUES (9, NULL);", "--db", Database);

        Assert.Contains("Not read again", workspace.Succeed("resolve", "--job", "p", "--db", Database).Error);
        Assert.DoesNotContain("Not read again", workspace.Succeed("resolve", "--job", "p", "--reload", "--db", Database, "--out", Out).Error);
        Assert.Equal<string[]>([["Number", "name"], ["9", ""], ["10", "Ann"]], workspace.ReadCsv("out/records.csv").Select(row => row[..^3]));
    }

    [Fact]
    public void A_lookup_names_every_column_that_it_drops()
    {
        File.Copy(sample.Database, Database);
        const string Lookup = """
            SELECT 1 AS id, N'Silva' AS last_name, N'a' AS colour, N'b' AS shoe, 0x01 AS photo INTO dbo.Probe;
            EXEC er.FindTableMatches N'customers', N'dbo.Probe';
            """;

        string messages = workspace.Succeed("sql", Lookup, "--db", Database).Error;

        Assert.All(["colour", "shoe", "photo"], column => Assert.Contains(column, messages));
    }

    [Fact]
    public void A_damaged_database_gets_a_remedy()
    {
        foreach (byte[] content in new[] { File.ReadAllBytes(sample.Database)[..300_000], "id,name\n"u8.ToArray() })
        {
            Workspace.Outcome outcome = workspace.Run("sql", "SELECT 1;", "--db", workspace.Write("bad.db", content));

            Assert.Equal(1, outcome.ExitCode);
            Assert.Contains("Restore it from a copy", outcome.Error);
            Assert.DoesNotContain("DuckDB", outcome.Error);
        }
    }

    [Theory]
    [InlineData("EXEC er.Help N'er.Resolve';", 80)]
    [InlineData("EXEC er.Explain N'customers', N'C0001', N'C0210';", 80)]
    [InlineData("EXEC er.Explain N'customers', N'C0001', N'C0210';", 40)]
    public void Wide_results_are_fitted_and_lose_no_word(string statement, int width)
    {
        File.Copy(sample.Database, Database);

        string fitted = workspace.Succeed("sql", statement, "--width", $"{width}", "--db", Database).Out;

        Assert.All(fitted.Split('\n'), line => Assert.InRange(line.Length, 0, width));
        IEnumerable<string> words = Workspace.ParseCsv(workspace.Succeed("sql", statement, "--csv", "--db", Database).Out)
            .SelectMany(row => row).SelectMany(cell => cell.Split(' '));
        Assert.All(words.Where(word => word.Length <= 14), word => Assert.Contains(word, fitted));
    }

    [Fact]
    public void Long_work_shows_its_stage_and_loses_no_line()
    {
        using var text = new StringWriter();
        using var opened = new ManualResetEventSlim();
        IAnsiConsole Screen()
        {
            opened.Set();
            return AnsiConsole.Create(new()
            {
                Out = new AnsiConsoleOutput(text),
                Ansi = AnsiSupport.Yes,
                Interactive = InteractionSupport.Yes,
                Enrichment = new() { UseDefaultEnrichers = false },
            });
        }

        using (var progress = new LiveProgress(text, Screen, TimeSpan.Zero))
        {
            progress.Show("Score", 0.5);
            opened.Wait(TestContext.Current.CancellationToken);
            progress.WriteLine("[red]Block: 5 pairs");
        }

        Assert.Matches(@"Score +0:\d\d", text.ToString());
        Assert.Contains("[red]Block: 5 pairs", text.ToString());
    }
}
