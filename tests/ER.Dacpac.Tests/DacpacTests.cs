using System.Reflection;
using System.Text.RegularExpressions;
using ER.Deployment;
using Microsoft.SqlServer.Dac;

namespace ER.Dacpac.Tests;

public sealed class DacpacTests
{
    private static readonly Product Product = Product.Load();

    // Scripted offline, with the manual's properties. GenerateCreateScript adds the signatures whatever it is told.
    private static readonly Lazy<string> CreateScript = new(() =>
    {
        using var target = DacPackage.Load(Warehouse.Package());
        using var package = DacPackage.Load(Path.Combine(AppContext.BaseDirectory, "ER.dacpac"));
        return DacServices.GenerateDeployScript(package, target, "Warehouse", DocumentedOptions()).ReplaceLineEndings("\n");
    });

    [Fact]
    public void The_documented_command_changes_nothing_of_the_database_that_is_not_ERs()
    {
        Assert.Empty(Regex.Matches(CreateScript.Value, @"(?m)^\s*ALTER DATABASE.*\n.*").Select(match => match.Value).ToList());
        Assert.DoesNotContain("[dbo].[Sale]", CreateScript.Value);
    }

    [Fact]
    public void Every_grant_is_made_again_after_a_new_assembly_has_dropped_the_internal_functions()
    {
        string[] grants = [.. Product.Security.SelectMany(script => script.Text.Split('\n')).Where(line => line.StartsWith("GRANT ", StringComparison.Ordinal))];

        Assert.Contains(grants, grant => grant.Contains("er_internal.FloatAsText"));
        Assert.All(grants, grant => Assert.True(Position("ALTER ASSEMBLY ") < Position(grant)));
    }

    [Fact]
    public void The_script_refuses_a_newer_release_before_it_changes_anything()
    {
        Assert.True(Position("holds a newer release") < Position("CREATE SCHEMA er "));
        Assert.True(Position(":on error exit") < Position("holds a newer release"));
    }

    [Theory]
    [InlineData("ALTER TABLE er_internal.Job ADD Size int NULL; -- Nothing to UPDATE.", false)]
    [InlineData("UPDATE er_internal.Job SET CompletedStage = 0;", true)]
    public void An_upgrade_is_refused_only_if_it_would_skip_a_migration_of_rows(string migration, bool isRefused)
    {
        var parts = new DacpacParts(Product with { Migrations = [Product.Migrations[0], new Script("0002_later", ScriptKind.Migration, "", migration)] });

        Assert.Equal(isRefused, parts.PreDeployment.Contains("WHERE Name = N'0002_later')\n    THROW 51503"));
    }

    [Fact]
    public void The_create_script_makes_schemas_then_the_assembly_then_its_functions_then_the_model_then_the_journal()
    {
        var parts = new DacpacParts(Product);
        int[][] stages =
        [
            [Position("CREATE SCHEMA er "), Position("CREATE SCHEMA er_internal ")],
            [Position("CREATE ASSEMBLY ")],
            [.. parts.OutsideModel.Where(script => script.Kind != ScriptKind.Security).Select(module => Position(module.Definition("CREATE OR ALTER").Trim()))],
            [.. parts.Model.Where(script => script.Kind != ScriptKind.Security).Select(script => Position(Announcement(script)))],
            [Position("-- Modules of an earlier release")],
            [Position("INSERT INTO er_internal.AppliedScript")],
        ];

        Assert.All(stages.Zip(stages.Skip(1)), pair => Assert.True(pair.First.Max() < pair.Second.Min()));
    }

    [Fact]
    public void The_create_script_carries_the_shipped_assembly_as_SAFE_and_no_stand_in_for_a_function()
    {
        Assert.Contains(Product.Assembly!.BytesLiteral, CreateScript.Value);
        Assert.Contains("PERMISSION_SET = SAFE", CreateScript.Value);
        Assert.DoesNotContain("TRUSTWORTHY ON", CreateScript.Value);
        Assert.DoesNotContain("@SignatureOnly", CreateScript.Value);
        Assert.DoesNotContain("CREATE SCHEMA [", CreateScript.Value);
    }

    [Theory]
    [InlineData("SELECT t.Missing FROM er.Known AS t;", "Missing")]
    [InlineData("SELECT t.id FROM er.Known AS t;", "[id]")]
    [InlineData("EXEC er.Missing;", "Missing")]
    [InlineData("INSERT #Callers (Id) SELECT t.Missing FROM er.Known AS t JOIN sys.objects AS o ON o.object_id = t.Id;", "Missing")]
    public void A_name_that_does_not_bind_fails_the_build(string body, string name) => Assert.Contains(name, Assert.Single(Problems(body)));

    [Fact]
    public void A_callers_temp_table_and_the_servers_own_objects_do_not_fail_the_build() =>
        Assert.Empty(Problems("INSERT #Callers (Id) SELECT c.column_id FROM tempdb.sys.columns AS c; EXEC sys.sp_releaseapplock N'x';"));

    private static List<string> Problems(string body) => ModelCheck.Problems(
        "CREATE SCHEMA er;\nGO\nCREATE TABLE er.Known (Id int NOT NULL);",
        [new Script("er.Test", ScriptKind.Procedure, "er.Test.sql", $"CREATE PROCEDURE er.Test AS BEGIN {body} END;")]);

    /// <summary>sqlpackage's defaults, with the /p: properties of the command in docs/install.md.</summary>
    private static DacDeployOptions DocumentedOptions()
    {
        var options = new DacDeployOptions();
        foreach (Match match in Regex.Matches(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "install.md")), @" /p:(\w+)=(\w+)"))
        {
            PropertyInfo property = typeof(DacDeployOptions).GetProperty(match.Groups[1].Value)!;
            string value = match.Groups[2].Value;
            property.SetValue(options, property.PropertyType == typeof(bool) ? bool.Parse(value) : new[] { Enum.Parse<ObjectType>(value) });
        }

        return options;
    }

    /// <summary>DacFx prints each object's name before it creates it.</summary>
    private static string Announcement(Script script) => $"[{script.Name.Replace(".", "].[", StringComparison.Ordinal)}]...'";

    private static int Position(string text)
    {
        int position = CreateScript.Value.IndexOf(text, StringComparison.Ordinal);
        Assert.True(position >= 0, $"The create script lacks: {text}");
        return position;
    }
}
