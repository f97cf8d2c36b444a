namespace ER.Tests.Deployment;

public sealed class MigrationTests
{
    private const string Table = "CREATE TABLE s.t (a int NOT NULL, b bigint NULL, CONSTRAINT k PRIMARY KEY (a)); CREATE INDEX i ON s.t (b);";

    [Fact]
    public void The_migrations_add_up_to_the_tables_in_the_database_folder()
    {
        Assert.NotEmpty(Checkout.Product.Tables);
        Report.AssertNone(Differences(
            Checkout.Product.Migrations.Select(script => script.Text), Checkout.Product.Tables.Select(script => script.Text)));
    }

    [Fact]
    public void Later_migrations_are_added_to_earlier_ones()
    {
        string[] migrations =
        [
            "CREATE TABLE s.t (a int NOT NULL, old int NULL); CREATE INDEX i ON s.t (old); CREATE TABLE s.gone (a int NULL);",
            "DROP INDEX i ON s.t; ALTER TABLE s.t DROP COLUMN old; DROP TABLE s.gone; ALTER TABLE s.t ADD b int NOT NULL;",
            "ALTER TABLE s.t ALTER COLUMN b bigint NULL; ALTER TABLE s.t ADD CONSTRAINT k PRIMARY KEY (a); CREATE INDEX i ON s.t (b);",
        ];

        Report.AssertNone(Differences(migrations, [Table]));
    }

    [Theory]
    [InlineData("bigint", "int")]
    [InlineData("bigint NULL", "bigint NOT NULL")]
    [InlineData("KEY (a)", "KEY (a, b)")]
    [InlineData("CREATE INDEX", "CREATE UNIQUE INDEX")]
    [InlineData("a int NOT NULL, b bigint NULL", "b bigint NULL, a int NOT NULL")]
    public void A_table_changed_without_a_migration_is_noticed(string before, string after) =>
        Assert.NotEmpty(Differences([Table], [Table.Replace(before, after, StringComparison.Ordinal)]));

    private static IEnumerable<string> Differences(IEnumerable<string> migrations, IEnumerable<string> tables)
    {
        string[] migrated = [.. new SchemaModel(migrations).Lines];
        string[] declared = [.. new SchemaModel(tables).Lines];
        return migrated.Except(declared).Select(line => $"Only in migrations/: {line}")
            .Concat(declared.Except(migrated).Select(line => $"Only in database/: {line}"));
    }
}
