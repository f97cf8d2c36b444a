using System.Text;

namespace ER.Tests.Cli;

public sealed class SqlAndLoadTests : IDisposable
{
    private readonly Workspace workspace = new();

    private string Database => workspace.PathOf("er.db");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void Results_are_aligned_on_standard_output_and_messages_go_to_standard_error()
    {
        workspace.Input = "PRINT N'hello';\nGO\nSELECT N'Ann' AS Name, 7 AS Visits, CAST(NULL AS nvarchar(9)) AS City;";

        Workspace.Outcome outcome = workspace.Succeed("sql");

        Assert.Equal("Name  Visits  City\n----  ------  ----\nAnn        7  NULL\n", outcome.Out);
        Assert.Equal("hello\n", outcome.Error);
    }

    [Fact]
    public void A_script_saved_by_SSMS_prints_each_result_as_csv()
    {
        const string Script = "SELECT N'Zoë, \"Z\"' AS Name, CAST(1 AS bit) AS Flag, 0.25e0 AS Score\r\nGO\r\nSELECT 2 AS Two\r\n";
        string path = workspace.Write("script.sql", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Script)]);

        Assert.Equal("Name,Flag,Score\n\"Zoë, \"\"Z\"\"\",1,0.25\n\nTwo\n2\n", workspace.Succeed("sql", "-i", path, "--csv").Out);
    }

    [Theory]
    [InlineData(51500, 2)]
    [InlineData(52000, 1)]
    public void An_errors_number_decides_the_exit_code_and_later_batches_do_not_run(int number, int exitCode)
    {
        Workspace.Outcome outcome = workspace.Run("sql", $"THROW {number}, N'It broke.', 1;\nGO\nSELECT 1 AS Later;");

        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith($"er: It broke. (error {number}", outcome.Error);
    }

    [Fact]
    public void Cancelling_stops_work_that_would_never_end()
    {
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));

        Workspace.Outcome outcome = workspace.Run(cancellation.Token, "sql", "DECLARE @n int = 0; WHILE 1 = 1 SET @n = 1 - @n;");

        Assert.Equal((1, "er: cancelled.\n"), (outcome.ExitCode, outcome.Error));
    }

    [Fact]
    public void A_table_keeps_awkward_names_and_values_and_is_replaced_only_on_request()
    {
        const string Table = "[it's -- a]] table]";
        const string Content = "id,a]b,'; --\n007,x'); --,[y]\n";
        workspace.Succeed("load", workspace.Write("a.csv", Content), "--table", Table, "--db", Database);
        string other = workspace.Write("b.csv", "name\nAnn\n");

        Assert.Contains("--replace", workspace.Refuse("load", other, "--table", Table, "--db", Database));
        workspace.Refuse("load", workspace.Write("c.csv", "id\n1\n1\n"), "--table", Table, "--replace", "--db", Database);
        Assert.Equal(Content, Query($"SELECT * FROM {Table}"));

        workspace.Succeed("load", other, "--table", Table, "--replace", "--db", Database);
        Assert.Equal("name,id\nAnn,1\n", Query($"SELECT * FROM {Table}"));
    }

    [Fact]
    public void A_source_holds_the_files_values_under_the_chosen_id()
    {
        workspace.Succeed("load", workspace.Write("a.csv", "Code,name\n007,Ann\n"), "--source", "crm", "--id", "code", "--db", Database);

        Assert.Equal("Source,Subject,Predicate,Object\ncrm,007,name,Ann\n", Query("SELECT Source, Subject, Predicate, Object FROM er.Triples"));
    }

    private string Query(string text) => workspace.Succeed("sql", text, "--csv", "--db", Database).Out;
}
