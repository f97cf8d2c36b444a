using ER.Cli;
using ER.Cli.Commands;
using ER.Tests.Operations;

namespace ER.Tests.Deployment;

/// <summary>er.SelfTest and er check.</summary>
public sealed class SelfTestTests : IDisposable
{
    private readonly TestDatabase database = TestDatabase.Create();

    public void Dispose() => database.Dispose();

    [Fact]
    public void A_sound_installation_passes_for_every_function_a_table_and_a_graph_and_keeps_nothing()
    {
        List<string> before = RowCounts();

        (int exitCode, string[] table) = Check();

        Report.AssertNone(table.Where(line => line.Contains(" Failed ") || line.Contains(" Skipped ")));
        Assert.Equal(0, exitCode);
        Assert.Equal(
            Checkout.Product.Modules.Where(module => module.IsClrFunction).Select(function => function.Name)
                .Concat(["Graph", "Table"]).Order(StringComparer.Ordinal),
            Named(table, "Passed").Where(check => check.Area != "Setting").Select(check => check.Name).Order(StringComparer.Ordinal));
        Assert.Equal(2, table.Count(line => line.EndsWith("50 records, 30 entities", StringComparison.Ordinal)));
        Assert.Equal(before, RowCounts());
    }

    [Fact]
    public void Each_fault_is_reported_beside_the_checks_that_pass_and_nothing_is_kept()
    {
        database.ExecuteScript("""
            DROP FUNCTION er.Nysiis;
            DROP FUNCTION er.Soundex;
            GO
            CREATE FUNCTION er.Soundex (@Text nvarchar(4000)) RETURNS nvarchar(4000) AS
            """ + (TestServer.IsBabelfish ? " BEGIN RETURN N'ASCRAFT'; END;" : " EXTERNAL NAME [ER.Clr].[ER.Clr.Functions.TextFunctions].[Nysiis];"));

        // The table is loaded but nothing is published; the graph fails after it is loaded.
        database.ExecuteScript("""
            ALTER PROCEDURE er.Resolve @Job nvarchar(4000) AS RETURN;
            GO
            ALTER PROCEDURE er.SetOption @Job nvarchar(4000), @Name nvarchar(4000), @Value nvarchar(4000) AS THROW 50001, N'Out of order.', 1;
            """);
        List<string> before = RowCounts();

        (int exitCode, string[] table) = Check();

        Assert.Equal(1, exitCode);
        Assert.Equal(["er.Nysiis", "er.Soundex", "Table", "Graph"], Named(table, "Failed").Select(check => check.Name));
        Assert.Contains(table, line => line.Contains("Expected A261, found ASCRAFT."));
        Assert.Contains(table, line => line.Contains("50 were not published"));
        Assert.Contains(table, line => line.Contains("Error 50001") && line.Contains("Out of order."));
        Assert.Equal(before, RowCounts());
    }

    [Theory]
    [InlineData("Person", "Passed", "50 records, 30 entities")]
    [InlineData("Person * Copy * Copy * 31 + Copy", "Failed", "20 missed and 0 wrong")]
    [InlineData("IIF(Person = 1, 2, Person)", "Failed", "0 missed and 1 wrong")]
    public void Missed_and_wrong_merges_are_told_from_the_right_entities(string entityId, string result, string detail)
    {
        database.Execute($"ALTER VIEW er.Entities AS SELECT N'job' AS Job, RecordId, {entityId} AS EntityId FROM er_internal.SelfTestRecord;");

        string verdict = Assert.Single(database.Lines("""
            DECLARE @Result nvarchar(10), @Detail nvarchar(4000);
            EXEC er_internal.SelfTestEntities N'job', @Result OUTPUT, @Detail OUTPUT;
            SELECT @Result, @Detail;
            """));

        Assert.Matches($"^{result} .*{detail}", verdict);
    }

    [Fact]
    public void A_cancel_in_the_middle_keeps_nothing()
    {
        Assert.SkipWhen(TestServer.IsBabelfish, "Babelfish does not stop a batch that is cancelled.");
        List<string> before = RowCounts();
        using var cancellation = new CancellationTokenSource();
        database.Message += _ => cancellation.Cancel();

        Assert.ThrowsAny<OperationCanceledException>(() => database.Run("EXEC er.SelfTest;", [], null, cancellation.Token));

        Assert.Equal(before, RowCounts());
    }

    [Fact]
    public void It_refuses_to_run_in_a_transaction_and_its_questions_for_a_server_parse()
    {
        Assert.Equal(51700, Assert.Throws<DatabaseException>(() => database.Execute("BEGIN TRANSACTION; EXEC er.SelfTest;")).Number);
        database.Reset();

        List<string> expressions = database.Lines("SELECT Expression FROM er_internal.SelfTestSetting;");
        Assert.NotEmpty(expressions);
        Assert.All(expressions, expression => Syntax.Parse($"SELECT CAST({expression} AS nvarchar(400));"));
    }

    private static IEnumerable<(string Area, string Name)> Named(string[] table, string result) => table
        .Select(line => line.Split("  ", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        .Where(cells => cells[2] == result)
        .Select(cells => (cells[0], cells[1]));

    private (int ExitCode, string[] Table) Check()
    {
        using var output = new StringWriter { NewLine = "\n" };
        int exitCode = CheckCommand.Check(database, new Terminal(output, TextWriter.Null, TextReader.Null));
        TestContext.Current.TestOutputHelper!.WriteLine(output.ToString());
        return (exitCode, output.ToString().TrimEnd().Split('\n'));
    }

    /// <summary>Of each of ER's tables, of the objects, and of open transactions.</summary>
    private List<string> RowCounts() =>
    [
        .. database.Lines(string.Join(" UNION ALL ", Checkout.Product.Tables.Select(table => $"SELECT N'{table.Name}', COUNT(*) FROM {table.Name}")))
            .Order(StringComparer.Ordinal),
        .. database.Lines("SELECT COUNT(*), @@TRANCOUNT FROM sys.objects WHERE SCHEMA_NAME(schema_id) IN (N'er', N'er_internal', N'dbo');"),
    ];
}
