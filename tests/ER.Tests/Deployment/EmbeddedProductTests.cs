using ER.Deployment;
using ER.Embedded;

namespace ER.Tests.Deployment;

public sealed class EmbeddedProductTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("er-test-");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void The_shipped_product_installs_with_every_module_bound_and_reports_the_version_of_the_build()
    {
        using IDatabase database = EmbeddedProduct.Open(new EmbeddedOptions { DefersParsing = false });

        Assert.Equal(Product.CurrentVersion, database.Scalar<string>("SELECT Version FROM er_internal.Product;"));
        Assert.Equal(3, database.Scalar<int>("SELECT er.Levenshtein(N'kitten', N'sitting');"));
    }

    [Fact]
    public void An_upgrade_applies_only_what_is_new_and_keeps_the_data()
    {
        using (IDatabase first = Open(SmallProduct.First))
        {
            SmallProduct.AssertHoldsFirst(first);
            first.Execute("INSERT er_internal.Note (Id) VALUES (7);");
        }

        using IDatabase second = Open(SmallProduct.Second);

        SmallProduct.AssertHoldsSecond(second);
        Assert.Equal(7, second.Scalar<int>("SELECT Id FROM er.Notes;"));
    }

    [Fact]
    public void Opening_an_up_to_date_file_changes_nothing()
    {
        using (IDatabase first = Open(SmallProduct.First))
        {
            first.Execute("UPDATE er_internal.AppliedScript SET AppliedAt = '2001-01-01';");
        }

        using IDatabase again = Open(SmallProduct.First);

        Assert.Equal(2001, again.Scalar<DateTime>("SELECT MAX(AppliedAt) FROM er_internal.AppliedScript;").Year);
    }

    [Fact]
    public void A_failed_upgrade_names_its_step_and_leaves_the_file_as_it_was()
    {
        Open(SmallProduct.First).Dispose();

        Assert.Contains("er.Broken", Assert.Throws<DatabaseException>(() => Open(SmallProduct.Broken)).Message);
        using IDatabase database = Open(SmallProduct.First);
        SmallProduct.AssertHoldsFirst(database);
    }

    [Fact]
    public void A_file_from_a_newer_release_is_refused()
    {
        Open(SmallProduct.Second).Dispose();

        var refusal = Assert.Throws<DeploymentException>(() => Open(SmallProduct.First with { Version = "1.9.0" }));

        Assert.Contains("ER 1.10.0, which is newer", refusal.Message);
    }

    [Fact]
    public void A_migration_that_was_edited_after_it_ran_is_refused()
    {
        Open(SmallProduct.First).Dispose();
        Script edited = SmallProduct.Migration("0002_note", "CREATE TABLE er_internal.Note (Id bigint NOT NULL);");

        var refusal = Assert.Throws<DeploymentException>(
            () => Open(SmallProduct.First with { Migrations = [SmallProduct.First.Migrations[0], edited] }));

        Assert.Contains("0002_note", refusal.Message);
    }

    private EmbeddedDatabase Open(Product product) =>
        EmbeddedProduct.Open(new EmbeddedOptions { Path = Path.Combine(folder.FullName, "er.db") }, product);
}
