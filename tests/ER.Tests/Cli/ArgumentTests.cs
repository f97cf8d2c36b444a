using ER.Cli.Commands;
using ER.Cli.Input;
using ER.Cli.Jobs;
using ER.Deployment;

namespace ER.Tests.Cli;

public sealed class ArgumentTests : IDisposable
{
    private const string Secret = "Server=db;User Id=etl;Password=hunter2";

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void The_version_is_the_products() => Assert.Equal($"{Product.CurrentVersion}\n", workspace.Succeed("--version").Out);

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("reslove", "reslove")]
    [InlineData("resolve", "Give a file")]
    [InlineData("resolve missing.csv", "missing.csv: there is no such file")]
    [InlineData("resolve SAMPLE --ot x", "--ot: there is no such option")]
    [InlineData("resolve SAMPLE --table t", "not both")]
    [InlineData("resolve --table t", "--db FILE")]
    [InlineData("resolve SAMPLE --db a --server b", "not both")]
    [InlineData("resolve SAMPLE --set Threshold", "NAME=VALUE")]
    [InlineData("resolve SAMPLE --memory lots", "such as 512MB")]
    [InlineData("resolve SAMPLE --encoding klingon", "not known")]
    [InlineData("resolve SAMPLE --source a --source b", "once for each file")]
    [InlineData("resolve SAMPLE --out SAMPLE", "is a file")]
    [InlineData("load SAMPLE --table a --source b", "not both")]
    [InlineData("load SAMPLE --table a.b.c", "SCHEMA.TABLE")]
    [InlineData("sql", "no T-SQL")]
    [InlineData("sql --cvs", "no option --cvs")]
    [InlineData("report", "needs --db")]
    [InlineData("report --db missing.db", "no such database")]
    public void Bad_arguments_exit_2_and_name_the_cause(string line, string cause)
    {
        string[] arguments = [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(a => a.Replace("SAMPLE", Workspace.Sample))];

        Assert.Contains(cause, workspace.Refuse(arguments));
    }

    [Theory]
    [InlineData("resolve", Secret)]
    [InlineData("resolve", "--sever=" + Secret)]
    [InlineData("sql", "SELECT 1", "--sever", Secret)]
    [InlineData("sql", "SELECT 1", "--db", Secret)]
    [InlineData("report", "--db", Secret)]
    [InlineData("sql", "SELECT 1", "--server", "hunter2")]
    public void A_connection_string_is_never_printed(params string[] arguments) => Assert.DoesNotContain("hunter2", workspace.Refuse(arguments));

    [Fact]
    public void ER_SERVER_names_the_server_unless_a_database_file_is_given()
    {
        workspace.Variables["ER_SERVER"] = "not a connection string";

        Assert.Contains("connection string is not valid", workspace.Refuse("sql", "SELECT 1"));
        workspace.Succeed("sql", "SELECT 1", "--db", workspace.PathOf("er.db"));
    }

    [Theory]
    [InlineData("Threshold=0.9", "Threshold", "0.9", null, null)]
    [InlineData("Threshold=", "Threshold", null, null, null)]
    [InlineData("crm:Duplicates=No", "Duplicates", "No", "crm", null)]
    [InlineData("e.mail.Placeholders=a=b", "Placeholders", "a=b", null, "e.mail")]
    [InlineData("crm:email.Role=Ignore", "Role", "Ignore", "crm", "email")]
    [InlineData("http://example.org/name.Role=Match", "Role", "Match", null, "http://example.org/name")]
    public void A_setting_names_its_source_and_column(string text, string name, string? value, string? source, string? property)
    {
        var setting = OptionSetting.Parse(text);

        Assert.Equal((name, source, property), setting.Split(["crm"]));
        Assert.Equal(value, setting.Value);
    }

    [Theory]
    [InlineData("dbo.Customer", "[dbo].[Customer]")]
    [InlineData("[a.b].[c]]d]", "[a.b].[c]]d]")]
    [InlineData("x]; DROP TABLE y --", "[x]]; DROP TABLE y --]")]
    public void A_table_name_is_only_ever_a_name(string given, string quoted) => Assert.Equal(quoted, Names.QuoteTable(given));

    [Fact]
    public void Sources_are_named_after_their_files_and_kept_apart() =>
        Assert.Equal(["crm", "crm_2", "2024.01"], Sources.NamesOf(["a/crm.csv", "b/crm.csv.gz", "2024.01.xlsx"]));
}
