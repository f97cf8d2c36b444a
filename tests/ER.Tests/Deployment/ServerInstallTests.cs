using ER.Deployment;

namespace ER.Tests.Deployment;

/// <summary>The installer and install.sql on the test server. Each must do what the other does, and take over from it.</summary>
public sealed class ServerInstallTests
{
    private const string ErObjects =
        "SELECT COUNT(*) FROM sys.objects AS o JOIN sys.schemas AS s ON s.schema_id = o.schema_id WHERE s.name IN (N'er', N'er_internal');";

    public enum Way
    {
        Installer,
        Script,
    }

    [Theory]
    [InlineData(Way.Installer, Way.Installer)]
    [InlineData(Way.Installer, Way.Script)]
    [InlineData(Way.Script, Way.Installer)]
    [InlineData(Way.Script, Way.Script)]
    public void An_upgrade_keeps_data_and_grants_and_is_safe_to_run_again(Way first, Way second)
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        Install(scratch, SmallProduct.First, first);
        SmallProduct.AssertHoldsFirst(database);
        database.ExecuteScript("INSERT er_internal.Note (Id) VALUES (7);\nGO\nCREATE ROLE caller;\nGO\nGRANT EXECUTE ON er.Greet TO caller;");

        Install(scratch, SmallProduct.Second, second);
        Install(scratch, SmallProduct.Second, second);

        SmallProduct.AssertHoldsSecond(database);
        Assert.Equal(7, database.Scalar<int>("SELECT Id FROM er.Notes;"));
        Assert.Equal(1, database.Scalar<int>(TestServer.IsBabelfish
            ? "SELECT COUNT(*) FROM pg_proc WHERE oid = OBJECT_ID(N'er.Greet') AND CAST(proacl AS text) LIKE '%[_]caller=X%';"
            : "SELECT COUNT(*) FROM sys.database_permissions WHERE major_id = OBJECT_ID(N'er.Greet') AND type = 'EX';"));
        Assert.Empty(new ServerInstaller(scratch.ConnectionString, SmallProduct.Second).Plan());
    }

    [Theory]
    [InlineData(Way.Installer)]
    [InlineData(Way.Script)]
    public void A_failed_upgrade_leaves_the_database_as_it_was(Way way)
    {
        using var scratch = ScratchDatabase.Create();
        Install(scratch, SmallProduct.First, way);

        Assert.Throws<DatabaseException>(() => Install(scratch, SmallProduct.Broken, way));

        using IDatabase database = scratch.Open();
        SmallProduct.AssertHoldsFirst(database);
    }

    [Theory]
    [InlineData(Way.Installer)]
    [InlineData(Way.Script)]
    public void An_older_release_is_refused(Way way)
    {
        using var scratch = ScratchDatabase.Create();
        Install(scratch, SmallProduct.Second, way);

        Assert.Contains("newer", Assert.ThrowsAny<Exception>(() => Install(scratch, SmallProduct.Second with { Version = "1.9.0" }, way)).Message);
    }

    [Theory]
    [InlineData(Way.Installer)]
    [InlineData(Way.Script)]
    public void A_module_that_someone_dropped_is_created_again(Way way)
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        Install(scratch, SmallProduct.First, way);
        database.Execute("DROP PROCEDURE er.Greet;");

        Install(scratch, SmallProduct.First, way);

        SmallProduct.AssertHoldsFirst(database);
    }

    [Theory]
    [InlineData("Begin", false)]
    [InlineData("Apply migration 0002", false)]
    [InlineData("Create procedure er.Greet", false)]
    [InlineData("Commit", false)]
    [InlineData("Create procedure er.Greet", true)]
    public void An_installation_that_is_cancelled_or_cannot_print_leaves_nothing_and_can_be_run_again(string step, bool cannotPrint)
    {
        using var scratch = ScratchDatabase.Create();
        using var cancellation = new CancellationTokenSource();
        Action stop = cannotPrint ? () => throw new IOException("Broken pipe") : cancellation.Cancel;
        var installer = new ServerInstaller(scratch.ConnectionString, SmallProduct.First)
        {
            Progress = line => (line.Contains($"] {step}") ? stop : null)?.Invoke(),
        };

        Assert.Throws(cannotPrint ? typeof(DatabaseException) : typeof(OperationCanceledException), () => installer.Install(cancellation.Token));

        using IDatabase database = scratch.Open();
        Assert.Null(database.Scalar<int?>("SELECT SCHEMA_ID(N'er');"));
        scratch.Install(SmallProduct.First);
        SmallProduct.AssertHoldsFirst(database);
    }

    [Fact]
    public void A_dry_run_lists_the_steps_and_takes_none()
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();

        IReadOnlyList<InstallStep> planned = new ServerInstaller(scratch.ConnectionString, SmallProduct.First).Plan();

        Assert.Null(database.Scalar<int?>("SELECT SCHEMA_ID(N'er');"));
        Assert.Equal(planned.Select(step => step.Description), scratch.Install(SmallProduct.First).Select(step => step.Description));
    }

    [Fact]
    public void A_schema_named_er_that_belongs_to_someone_else_is_left_alone()
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        database.Execute("CREATE SCHEMA er;");

        Assert.Contains("did not create", Assert.Throws<DeploymentException>(() => scratch.Install(SmallProduct.First)).Message);
    }

    [Fact]
    public void Uninstalling_removes_nothing_while_schema_er_holds_a_table_of_the_users()
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        scratch.Install(SmallProduct.First);
        database.Execute("CREATE TABLE er.Mine (Id int NULL);");

        Assert.Throws<DatabaseException>(() => database.ExecuteScript(UninstallScript.DatabasePart(SmallProduct.First)));

        SmallProduct.AssertHoldsFirst(database);
    }

    [Fact]
    public void The_whole_product_installs_by_script_and_uninstalls_without_a_trace()
    {
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        Product installable = scratch.Prepare(Checkout.Product);

        Install(scratch, installable, Way.Script);
        Assert.Equal(3, database.Scalar<int>("SELECT er.Levenshtein(N'kitten', N'sitting');"));
        Assert.Empty(new ServerInstaller(scratch.ConnectionString, installable).Plan());

        database.ExecuteScript(UninstallScript.DatabasePart(Checkout.Product with { Assembly = installable.Assembly }));
        Assert.Equal(0, database.Scalar<int>(ErObjects));
        Assert.Null(database.Scalar<int?>("SELECT COALESCE(SCHEMA_ID(N'er'), SCHEMA_ID(N'er_internal'));"));
        Assert.Equal(0, database.Scalar<int>("SELECT COUNT(*) FROM sys.database_principals WHERE name LIKE N'er[_]%' AND type = 'R';"));
    }

    [Fact]
    public void A_new_build_of_the_assembly_replaces_the_old_one_and_grants_on_its_functions_survive()
    {
        TestServer.SkipUnlessSqlServer();
        using var scratch = ScratchDatabase.Create();
        using IDatabase database = scratch.Open();
        scratch.Install(Checkout.Product);
        database.ExecuteScript("CREATE ROLE caller;\nGO\nGRANT EXECUTE ON er.Jaro TO caller;");
        ClrAssembly rebuilt = WithAnotherModuleId(Checkout.Product.Assembly!);

        scratch.Install(Checkout.Product with { Assembly = rebuilt });

        Assert.Equal(1, database.Scalar<int>($"SELECT COUNT(*) FROM sys.assembly_files WHERE content = {rebuilt.BytesLiteral};"));
        Assert.Equal(1, database.Scalar<int>("SELECT COUNT(*) FROM sys.database_permissions WHERE grantee_principal_id = USER_ID(N'caller');"));
        Assert.Equal(1, database.Scalar<double>("SELECT er.Jaro(N'a', N'a');"));
    }

    /// <summary>SQL Server tells builds apart by the module's version id.</summary>
    private static ClrAssembly WithAnotherModuleId(ClrAssembly assembly)
    {
        using var image = new System.Reflection.PortableExecutable.PEReader(new MemoryStream(assembly.Bytes));
        var metadata = System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(image);
        byte[] bytes = [.. assembly.Bytes];
        bytes[bytes.AsSpan().IndexOf(metadata.GetGuid(metadata.GetModuleDefinition().Mvid).ToByteArray())] ^= 1;
        return assembly with { Bytes = bytes };
    }

    private static void Install(ScratchDatabase scratch, Product product, Way way)
    {
        if (way == Way.Installer)
        {
            scratch.Install(product);
            return;
        }

        using IDatabase database = scratch.Open();
        database.ExecuteScript(InstallScript.ServerPart(product) + InstallScript.DatabasePart(product));
    }
}
