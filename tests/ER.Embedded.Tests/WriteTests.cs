namespace ER.Embedded.Tests;

public sealed class WriteTests : EngineTest
{
    private const string All = "SELECT id, name, size FROM t ORDER BY id";

    public WriteTests() => Run($"""
        CREATE TABLE t (id int PRIMARY KEY, name nvarchar(3) {Bin2} NULL UNIQUE, size int NOT NULL DEFAULT 7 CHECK (size > 0));
        INSERT t (id, name) VALUES (1, N'a'), (2, NULL);
        """);

    [Theory]
    [InlineData("INSERT t (id, name) VALUES (3, N'abcd')", 2628)]
    [InlineData("INSERT t (id, name) VALUES (3, N'😀😀')", 2628)]
    [InlineData("UPDATE t SET name = name + N'bcd'", 2628)]
    [InlineData("INSERT t (id, name) VALUES (3, N'c'), (1, N'd')", 2627)]
    [InlineData("INSERT t (id, name) VALUES (3, N'a ')", 2627)]
    [InlineData("INSERT t (id) VALUES (3)", 2627)]
    [InlineData("UPDATE t SET id = 5", 2627)]
    [InlineData("INSERT t VALUES (3, N'c', NULL)", 515)]
    [InlineData("UPDATE t SET size = NULL", 515)]
    [InlineData("INSERT t VALUES (3, N'c', 0)", 547)]
    [InlineData("UPDATE t SET size -= 7", 547)]
    [InlineData("INSERT t VALUES (3000000000, N'c', 1)", 8115)]
    [InlineData("INSERT t (id, name) SELECT 3", 120)]
    [InlineData("CREATE UNIQUE INDEX u ON t (size)", 2601)]
    [InlineData("CREATE TABLE t (a int)", 2714)]
    [InlineData("CREATE TABLE u (a int, A int)", 2705)]
    public void A_write_that_breaks_a_rule_fails_and_changes_nothing(string write, int number)
    {
        Fails(number, write);

        Assert.Equal("1,a,7;2,NULL,7", Rows(All));
    }

    [Theory]
    [InlineData("INSERT t VALUES (3, N'ééé  ', DEFAULT)", "1,a,7;2,NULL,7;3,ééé,7")]
    [InlineData("UPDATE t SET id = 3 - id", "1,NULL,7;2,a,7")]
    [InlineData("UPDATE x SET size += v.n FROM t AS x JOIN (VALUES (1, 5), (1, 5)) AS v (id, n) ON v.id = x.id", "1,a,12;2,NULL,7")]
    [InlineData("UPDATE t SET name = v.n FROM t LEFT JOIN (VALUES (2, N'z')) AS v (id, n) ON v.id = t.id", "1,NULL,7;2,z,7")]
    [InlineData("WITH c AS (SELECT 2 AS k) UPDATE t SET size = k FROM c WHERE id = k", "1,a,7;2,NULL,2")]
    [InlineData("UPDATE t SET size = (SELECT SUM(u.id) FROM t AS u WHERE u.id <= t.id)", "1,a,1;2,NULL,3")]
    [InlineData("DELETE x FROM t AS x LEFT JOIN t AS y ON y.id = x.id + 1 WHERE y.id IS NULL", "1,a,7")]
    [InlineData("DELETE t WHERE NOT EXISTS (SELECT 1 FROM t AS u WHERE u.name = t.name)", "1,a,7")]
    [InlineData("DELETE TOP (1) t WHERE id = 1", "2,NULL,7")]
    [InlineData("TRUNCATE TABLE t", "")]
    public void A_write_changes_the_rows_that_it_names(string write, string expected)
    {
        Run(write);

        Assert.Equal(expected, Rows(All));
    }

    [Fact]
    public void Rows_added_in_the_open_transaction_can_be_changed_through_joins()
    {
        Run("""
            BEGIN TRAN;
            INSERT t (id, name) VALUES (3, N'c'), (4, N'd');
            UPDATE x SET size = x.id FROM t AS x JOIN (VALUES (1), (3)) AS v (id) ON v.id = x.id;
            DELETE x FROM t AS x JOIN (VALUES (2), (4)) AS v (id) ON v.id = x.id;
            COMMIT;
            """);

        Assert.Equal("1,a,1;3,c,3", Rows(All));
    }

    [Fact]
    public void Identity_values_follow_order_by_and_are_not_reused_after_a_rollback()
    {
        Run("CREATE TABLE i (n int IDENTITY(10, 5), id int); BEGIN TRAN; INSERT i VALUES (0); ROLLBACK;");

        Assert.Equal("20", Rows("INSERT i SELECT id FROM t ORDER BY id DESC; SELECT SCOPE_IDENTITY()"));
        Assert.Equal("15,2;20,1", Rows("SELECT * FROM i ORDER BY n"));
        Fails(544, "INSERT i (n) VALUES (1)");
    }

    [Fact]
    public void A_filtered_unique_index_checks_only_its_rows()
    {
        Run("CREATE TABLE f (a int); CREATE UNIQUE INDEX u ON f (a) WHERE a IS NOT NULL; INSERT f VALUES (NULL), (NULL), (1);");

        Fails(2601, "INSERT f VALUES (1)");
    }

    [Fact]
    public void A_foreign_key_holds_from_both_ends()
    {
        Run("CREATE TABLE child (id int REFERENCES t); INSERT child VALUES (1), (NULL); DELETE t WHERE id = 2;");

        Fails(547, "INSERT child VALUES (2)");
        Fails(547, "DELETE t");
        Fails(3726, "DROP TABLE t");
        Assert.Equal("1,1", Rows("SELECT parent_column_id, referenced_column_id FROM sys.foreign_key_columns"));
    }

    [Fact]
    public void An_added_column_gives_its_default_to_old_rows_only_if_it_allows_no_nulls()
    {
        Run(
            "BEGIN TRAN; ALTER TABLE t ADD a int NULL DEFAULT 1, b int NOT NULL DEFAULT 2",
            "INSERT t (id, name) VALUES (3, N'c'); COMMIT;");

        Assert.Equal("NULL,2;NULL,2;1,2", Rows("SELECT a, b FROM t ORDER BY id"));
        Fails(515, "UPDATE t SET b = NULL");
        Fails(4901, "ALTER TABLE t ADD c int NOT NULL");
    }

    [Fact]
    public void A_duplicate_is_found_in_a_table_too_large_to_check_whole()
    {
        Run("CREATE TABLE big (id int PRIMARY KEY)");
        Database.BulkInsert("big", Enumerable.Range(0, 300_000).Select(id => new object?[] { id }), Token);

        Run("INSERT big VALUES (-1)");
        Fails(2627, "INSERT big VALUES (123456)");
        Fails(2627, "INSERT big VALUES (-2), (-2)");
        Fails(2627, "INSERT big SELECT id + 299999 FROM big WHERE id >= 0");
    }

    [Fact]
    public void Keys_go_unchecked_only_above_the_row_limit_and_in_temporary_tables()
    {
        using EmbeddedDatabase limited = EmbeddedDatabase.Open(Options with { KeyCheckRowLimit = 2 });
        limited.Execute("CREATE TABLE k (id int PRIMARY KEY)");

        Assert.Throws<DatabaseException>(() => limited.Execute("INSERT k VALUES (1), (1)"));
        Assert.Equal(3, limited.Scalar<int>("INSERT k VALUES (1), (1), (1); SELECT COUNT(*) FROM k"));
        Assert.Equal(2, limited.Scalar<int>("CREATE TABLE #k (id int PRIMARY KEY); INSERT #k VALUES (1), (1); SELECT COUNT(*) FROM #k"));
    }

    [Theory]
    [InlineData(9, "long", 1, 2628)]
    [InlineData(1, "c", 1, 2627)]
    [InlineData(9, "c", null, 515)]
    [InlineData("x", "c", 1, 4864)]
    public void A_bulk_insert_with_one_bad_row_adds_none(object id, string name, int? size, int number)
    {
        object?[][] rows = [[8, "b", 1], [id, name, size]];

        Assert.Equal(number, Assert.Throws<DatabaseException>(() => Database.BulkInsert("[dbo].[t]", rows, Token)).Number);
        Assert.Equal("1,a,7;2,NULL,7", Rows(All));
    }

    [Fact]
    public void Every_type_comes_back_from_a_bulk_insert_and_a_parameter_as_it_went_in()
    {
        object?[] values =
        [
            true, (byte)255, (short)-2, int.MinValue, long.MinValue, 0.1f, 0.1, -12345678901234567890.12m,
            "'\0\"😀 and more than twelve bytes",
            new byte[] { 0, 255 }, new DateTime(1, 1, 1), new DateTime(1969, 12, 31, 23, 59, 59, 999), new TimeSpan(1, 2, 3),
            new DateTimeOffset(2024, 1, 2, 3, 4, 5, TimeSpan.FromHours(-3)), Guid.Parse("6f9619ff-8b86-d011-b42d-00c04fc964ff"),
        ];
        Run("""
            CREATE TABLE #e (a bit, b tinyint, c smallint, d int, e bigint, f real, g float, h decimal(30, 2), i nvarchar(max),
                j varbinary(9), k date, l datetime2, m time, n datetimeoffset, o uniqueidentifier)
            """);

        Database.BulkInsert("#e", [values], Token);

        Assert.Equal(values, Database.Query("SELECT * FROM #e").Rows[0]);
        Assert.All(values, value => Assert.Equal(value, Database.Query("SELECT @v", ("@v", value)).Rows[0][0]));
    }

    [Fact]
    public void Names_with_quotes_and_comments_stay_names()
    {
        string table = SqlName.Quote("x\"; DROP TABLE t; --]");
        Run($"CREATE TABLE {table} ([a'b] int, [rowid] int); INSERT {table} VALUES (1, 2);");

        Assert.Equal(["a'b", "rowid"], Database.Query($"SELECT * FROM {table}").Columns);
        Assert.Equal("1,2", Rows($"SELECT * FROM {table}"));
    }

    [Fact]
    public void An_insert_never_reads_the_rows_that_it_writes()
    {
        const string Lacking = "SELECT w.n FROM #wanted AS w WHERE NOT EXISTS (SELECT 1 FROM #had AS h WHERE h.n = w.n)";
        Run("SELECT n INTO #wanted FROM (VALUES (1), (2)) AS v (n); SELECT 1 AS n INTO #had");

        Run($"INSERT #had {Lacking} UNION ALL {Lacking} UNION ALL SELECT n FROM #had");

        Assert.Equal("1;1;2;2", Rows("SELECT n FROM #had ORDER BY n"));
    }
}
