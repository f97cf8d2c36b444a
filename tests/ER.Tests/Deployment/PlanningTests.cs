using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Deployment;

/// <summary>What can be shown of a server's installation without a server.</summary>
public sealed class PlanningTests
{
    private static readonly Product Product = Checkout.Product;

    [Fact]
    public void Every_problem_is_reported_at_once()
    {
        var facts = new ServerFacts
        {
            MajorVersion = 13,
            Database = "master",
            CompatibilityLevel = 110,
            IsDatabaseOwner = false,
            AreSchemasTaken = true,
            IsHalfInstalled = true,
            IsClrEnabled = false,
            MayLoadAssembly = false,
        };
        string[] causes =
            ["2017", "system database", "level is 110", "db_owner", "did not create", "never finished", "clr enabled", "does not trust"];

        Assert.Equal(causes, Preflight.Problems(facts, configureServer: false), (cause, problem) => problem.Contains(cause, StringComparison.Ordinal));
    }

    [Fact]
    public void Server_wide_changes_need_both_the_flag_and_the_permissions()
    {
        var unprepared = new ServerFacts { IsClrEnabled = false, MayLoadAssembly = false };
        ServerFacts privileged = unprepared with { CanAlterSettings = true, CanControlServer = true };

        Assert.Equal(2, Preflight.Problems(privileged, configureServer: false).Count(problem => problem.Contains("--configure-server")));
        Assert.Equal(2, Preflight.Problems(unprepared, configureServer: true).Count(problem => problem.Contains("permission")));
        Assert.Empty(Preflight.Problems(privileged, configureServer: true));
    }

    [Fact]
    public void A_database_without_row_versioning_gets_a_warning_and_is_neither_refused_nor_changed()
    {
        var locking = new ServerFacts { HasRowVersioning = false };
        TSqlScript script = Syntax.Parse(InstallScript.DatabasePart(SmallProduct.First));

        Assert.Contains("SET READ_COMMITTED_SNAPSHOT ON", Assert.Single(Preflight.Warnings(locking)));
        Assert.Empty(Preflight.Problems(locking, configureServer: true));
        Assert.Empty(Preflight.Warnings(new ServerFacts()));
        Assert.Contains(script.All<PrintStatement>(), print => print.Text().Contains("SET READ_COMMITTED_SNAPSHOT ON"));
        Assert.Empty(script.All<AlterDatabaseStatement>());
    }

    [Fact]
    public void The_assembly_is_written_in_short_lines_that_add_up_to_its_bytes()
    {
        string script = InstallScript.DatabasePart(Product);

        Assert.InRange(script.Split('\n').Max(line => line.Length), 1, 1000);
        Assert.Contains($"= 0x{Convert.ToHexString(Product.Assembly!.Bytes)};", script.Replace("\\\n", ""));

        // Inside the script's strings, SQL Server would join such a line to the next.
        Assert.DoesNotContain(Product.Modules.Concat(Product.Migrations), module => module.Text.Contains("\\\n"));
    }

    [Fact]
    public void Managed_Instance_is_accepted_whatever_version_it_reports() =>
        Assert.Empty(Preflight.Problems(new ServerFacts { MajorVersion = 12, IsVersionless = true }, configureServer: false));

    [Fact]
    public void A_platform_without_the_CLR_is_pointed_to_local_compute()
    {
        var facts = new ServerFacts { PlatformWithoutClr = "Azure SQL Database", IsClrEnabled = false };

        Assert.Contains("--compute local", Assert.Single(Preflight.Problems(facts, configureServer: true)));
    }

    [Fact]
    public void A_new_assembly_is_altered_in_place_and_only_its_internal_functions_are_created_again()
    {
        Product rebuilt = Product with { Assembly = Product.Assembly! with { Bytes = [.. Product.Assembly.Bytes, 0] }, Security = [] };
        IEnumerable<Script> internalFunctions = Product.Modules.Where(module => module.IsClrFunction && module.Name.Contains("_internal."));

        List<InstallStep> steps = InstallPlan.Create(rebuilt, new Journal(Journal.EntriesOf(Product)), Product.Modules.Select(module => module.Name).ToHashSet());

        Assert.Equal(
            ["Alter assembly ER.Clr", .. internalFunctions.Select(function => $"Create function {function.Name}"), $"Record version {Product.Version}"],
            steps.Select(step => step.Description));
    }

    [Fact]
    public void Each_view_and_function_comes_after_every_module_that_the_parser_finds_in_it()
    {
        HashSet<string> later = [.. Product.Modules.Select(module => module.Name)];
        foreach (Script module in Product.Modules)
        {
            later.Remove(module.Name);
            TSqlScript tree = Syntax.Parse(module.Text);
            IEnumerable<string> used = tree.All<SchemaObjectName>().Select(Syntax.Dotted).Concat(
                tree.All<FunctionCall>().Select(call => $"{call.CallTarget?.All<Identifier>()[0].Value}.{call.FunctionName.Value}"));

            Assert.True(module.Kind == ScriptKind.Procedure || !later.Overlaps(used), $"{module.Name} is created too early.");
        }
    }

    [Fact]
    public void The_scripts_and_all_that_they_execute_parse_as_SQL_Server_2017()
    {
        string scripts = InstallScript.ServerPart(Product) + InstallScript.DatabasePart(Product)
            + UninstallScript.DatabasePart(Product) + UninstallScript.ServerPart(Product);

        List<TSqlScript> executed =
            [.. Syntax.Parse(scripts).All<ExecutableStringList>().SelectMany(Syntax.All<StringLiteral>).Select(text => Syntax.Parse(text.Value))];

        CreateAssemblyStatement assembly = Assert.Single(executed.SelectMany(Syntax.All<CreateAssemblyStatement>));
        Assert.Equal(PermissionSetOption.Safe, ((PermissionSetAssemblyOption)assembly.Options.Single()).PermissionSetOption);
        Assert.DoesNotContain("TRUSTWORTHY", scripts, StringComparison.OrdinalIgnoreCase);

        // sqlcmd would take $(name) for one of its variables, and reads other characters in the console's code page.
        Assert.DoesNotContain("$(", scripts);
        Report.AssertNone(scripts.Split('\n').Where(line => !System.Text.Ascii.IsValid(line)));
    }

    [Theory]
    [InlineData("SELECT 1\nGO\nSELECT 2\n go -- done\r\n-- nothing\nGO", 2)]
    [InlineData("SELECT N'a\nGO\nb''\nGO\n', [c]]\nGO\n]", 1)]
    [InlineData("SELECT 1 /* a /* b */\nGO\n*/ -- it's\nGO\nSELECT 2 AS GO", 2)]
    public void A_script_splits_at_GO_lines_outside_strings_and_comments(string script, int batches) =>
        Assert.Equal(batches, SqlText.Batches(script).Count());

    [Fact]
    public void A_connection_string_that_cannot_be_read_is_not_repeated_in_the_error() =>
        Assert.DoesNotContain("secret", Assert.Throws<DeploymentException>(() => SqlServerDatabase.Open("Password=a;secret=b")).Message);
}
