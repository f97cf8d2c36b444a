using ER.Deployment;
using Microsoft.SqlServer.Dac;
using Microsoft.SqlServer.Dac.Model;

namespace ER.Dacpac.Tests;

public sealed class DacpacTests
{
    private static readonly Product Product = Product.Load();

    // Scripted against an empty database, as sqlpackage does it. GenerateCreateScript adds the signatures whatever it is told.
    private static readonly Lazy<string> CreateScript = new(() =>
    {
        using var nothing = new TSqlModel(SqlServerVersion.Sql140, new TSqlModelOptions());
        using var empty = new MemoryStream();
        DacPackageExtensions.BuildPackage(empty, nothing, new PackageMetadata { Name = "Empty", Version = "1.0" });
        using var target = DacPackage.Load(empty);
        using var package = DacPackage.Load(Path.Combine(AppContext.BaseDirectory, "ER.dacpac"));
        return DacServices.GenerateDeployScript(package, target, "Warehouse", new DacDeployOptions());
    });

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

    /// <summary>DacFx prints each object's name before it creates it.</summary>
    private static string Announcement(Script script) => $"[{script.Name.Replace(".", "].[", StringComparison.Ordinal)}]...'";

    private static int Position(string text)
    {
        int position = CreateScript.Value.ReplaceLineEndings("\n").IndexOf(text, StringComparison.Ordinal);
        Assert.True(position >= 0, $"The create script lacks: {text}");
        return position;
    }
}
