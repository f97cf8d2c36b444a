namespace ER.Embedded.Tests;

public sealed class FileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private EmbeddedOptions Options => new() { Path = Path.Combine(folder.FullName, "test.db"), Threads = 1 };

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void Rows_constraints_modules_and_identities_survive_reopening()
    {
        using (EmbeddedDatabase first = EmbeddedDatabase.Open(Options))
        {
            first.Execute("CREATE SCHEMA s");
            first.Execute(
                "CREATE TABLE s.t (id int IDENTITY, name nvarchar(5) COLLATE Latin1_General_100_BIN2 DEFAULT N'x' UNIQUE "
                + "CHECK (name <> N''))");
            first.Execute("CREATE PROCEDURE s.p AS SELECT 0");
            first.Execute("ALTER PROCEDURE s.p AS SELECT MAX(id) FROM s.t");
            first.Execute(
                "INSERT s.t VALUES (N'x'), (N'y'); DELETE s.t WHERE id = 2; BEGIN TRAN; CREATE TABLE uncommitted (a int)");
        }

        using EmbeddedDatabase second = EmbeddedDatabase.Open(Options);

        Assert.Equal(3, second.Scalar<int>("INSERT s.t VALUES (N'X'); EXEC s.p"));
        Assert.Equal(2627, Assert.Throws<DatabaseException>(() => second.Execute("INSERT s.t DEFAULT VALUES")).Number);
        Assert.Equal(547, Assert.Throws<DatabaseException>(() => second.Execute("INSERT s.t VALUES (N'')")).Number);
        Assert.Null(second.Scalar<int?>("SELECT OBJECT_ID(N'uncommitted')"));
    }

    [Fact]
    public void The_catalogue_reads_the_same_after_reopening()
    {
        string[] views = ["schemas", "objects", "columns", "indexes", "index_columns", "foreign_key_columns", "database_principals"];
        List<string> Describe(EmbeddedDatabase database) =>
            [.. views.SelectMany(view => database.Query($"SELECT * FROM sys.{view}").Rows).Select(row => string.Join(' ', row)).Order()];
        List<string> before;
        using (EmbeddedDatabase first = EmbeddedDatabase.Open(Options))
        {
            first.Execute("""
                CREATE ROLE r;
                CREATE TABLE p (price decimal(9, 2) NOT NULL, id int IDENTITY(5, 2) PRIMARY KEY NONCLUSTERED);
                CREATE TABLE c (mail varchar(9) COLLATE Latin1_General_100_CS_AS MASKED WITH (FUNCTION = 'email()'), n int, id int REFERENCES p);
                CREATE UNIQUE INDEX i ON c (n) INCLUDE (mail) WHERE n > 0;
                """);
            before = Describe(first);
        }

        using EmbeddedDatabase second = EmbeddedDatabase.Open(Options);

        Assert.Equal(before, Describe(second));
        Assert.Equal(7, second.Scalar<int>("INSERT p VALUES (1), (2); SELECT MAX(id) FROM p"));
    }

    [Fact]
    public void One_transaction_can_update_a_stored_table_and_add_columns_in_any_order()
    {
        using (EmbeddedDatabase first = EmbeddedDatabase.Open(Options))
        {
            first.Execute("CREATE TABLE t (id int PRIMARY KEY); INSERT t VALUES (1), (2)");
        }

        using (EmbeddedDatabase second = EmbeddedDatabase.Open(Options))
        {
            second.Execute("""
                BEGIN TRAN;
                ALTER TABLE t ADD a int NULL; UPDATE t SET a = id; ALTER TABLE t ADD b int NULL;
                ALTER TABLE t ADD c bit NOT NULL DEFAULT 1, d int NOT NULL DEFAULT -1;
                DELETE t WHERE id = 1; UPDATE t SET b = 5; ALTER TABLE t ADD e varbinary(2) NOT NULL DEFAULT 0x01;
                COMMIT;
                BEGIN TRAN; ALTER TABLE t ADD f int NOT NULL DEFAULT 0; ROLLBACK;
                """);
        }

        using EmbeddedDatabase third = EmbeddedDatabase.Open(Options);

        Assert.Equal([2, 2, 5, true, -1, new byte[] { 1 }], Assert.Single(third.Query("SELECT * FROM t").Rows));
    }

    [Fact]
    public void Storing_rows_in_key_order_changes_neither_their_values_nor_their_identities()
    {
        using EmbeddedDatabase database = EmbeddedDatabase.Open(Options with { Path = Path.Combine(folder.FullName, "it's.db") });
        database.Execute("CREATE TABLE t (name nvarchar(5), number int IDENTITY, id int PRIMARY KEY)");

        database.Execute("INSERT t (id, name) VALUES (3, N'c'); INSERT t (id, name) VALUES (2, N'b'), (1, N'a')");

        Assert.Equal(
            ["a 1 3", "b 2 2", "c 3 1"], database.Query("SELECT name, id, number FROM t ORDER BY id").Rows.Select(row => string.Join(' ', row)));
    }

    [Fact]
    public void A_file_that_is_no_database_is_refused_and_left_alone()
    {
        File.WriteAllText(Options.Path!, "id,name");

        Assert.Equal(5120, Assert.Throws<DatabaseException>(() => EmbeddedDatabase.Open(Options)).Number);
        Assert.Equal("id,name", File.ReadAllText(Options.Path!));
    }

    [Fact]
    public void A_memory_limit_that_is_no_size_is_refused() => Assert.Contains(
        "plenty",
        Assert.Throws<DatabaseException>(() => EmbeddedDatabase.Open(Options with { MemoryLimit = "plenty" })).Message,
        StringComparison.Ordinal);
}
