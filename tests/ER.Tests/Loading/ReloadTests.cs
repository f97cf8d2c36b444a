namespace ER.Tests.Loading;

/// <summary>Loading again compares hashes, and must end as a first load would, having touched only the records that changed.</summary>
public sealed class ReloadTests : IDisposable
{
    private const string Text = "nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL";

    // Texts that run together, or differ only where a careless hash would not look.
    private static readonly string?[] Texts = [null, "a", "A", "a ", "aa", "2:a", ":", ":a", "a:", new('x', 4001), new string('x', 4000) + "y"];

    private readonly TestDatabase database = TestDatabase.Create();

    public void Dispose() => database.Dispose();

    [Theory]
    [InlineData("EXEC er.LoadTable N's', N'dbo.Input';")]
    [InlineData("SELECT * INTO #Own FROM dbo.Input; EXEC er.LoadTable N's', N'#Own'; DROP TABLE #Own;")]
    [InlineData("DECLARE @Odd bit = (SELECT COALESCE(MAX(Version), 0) % 2 FROM er_internal.Source); EXEC er.LoadTable N's', N'dbo.Input', @WillReload = @Odd;")]
    [InlineData("EXEC er.LoadTriples N's', N'dbo.Statements';")]
    public void Random_edits_leave_exactly_the_input_and_mark_only_the_records_that_changed(string load)
    {
        database.Execute($"CREATE TABLE dbo.Input (id int NOT NULL, a {Text}, b {Text});");
        database.Execute("""
            CREATE VIEW dbo.Statements AS
            SELECT id AS Subject, Predicate, Object, 1 AS IsLiteral
            FROM dbo.Input CROSS APPLY (VALUES (N'a', a), (N'b', b)) AS cell (Predicate, Object)
            WHERE Object IS NOT NULL;
            """);
        var random = new Random(1);
        Dictionary<int, (string? A, string? B)> rows = [];
        for (int round = 1; round <= 6; round++)
        {
            Dictionary<int, (string? A, string? B)> before = new(rows);
            Edit(rows, random);
            database.Execute("DELETE dbo.Input;");
            database.BulkInsert("dbo.Input", rows.Select(row => new object?[] { row.Key, row.Value.A, row.Value.B }), CancellationToken.None);
            if (round == 4)
            {
                ForgetHashes();
            }

            database.Execute(load);

            string[] cells = [.. rows.SelectMany(row => new[] { (row.Key, "a", Text: row.Value.A), (row.Key, "b", Text: row.Value.B) })
                .Where(cell => cell.Text is not null).Select(cell => $"{cell.Key} {cell.Item2} [{cell.Text}]")];
            Assert.Equal(cells.Order(StringComparer.Ordinal), Column("SELECT CONCAT(Subject, N' ', Predicate, N' [', Object, N']') FROM er.Triples;"));
            Assert.Equal(cells.Select(cell => cell.Split(' ', 2)[1]).Distinct().Count(), database.Scalar<int>("SELECT COUNT(*) FROM er_internal.Value;"));
            Assert.Equal(
                rows.Where(row => before.GetValueOrDefault(row.Key) != row.Value).Select(row => $"{row.Key}").Order(StringComparer.Ordinal),
                Column($"SELECT RecordId FROM er_internal.Record WHERE Version = {round};"));
        }
    }

    [Theory]
    [InlineData("ALTER TABLE dbo.Input ADD empty int NULL;")]
    [InlineData("UPDATE er_internal.Record SET ContentHash = NULL;")]
    public void A_hash_that_differs_for_the_same_values_changes_no_record_and_is_renewed(string change)
    {
        database.Execute("SELECT 1 AS id, N'Ann' AS name INTO dbo.Input;");
        database.Execute($"EXEC er.LoadTable N's', N'dbo.Input'; {change}");

        database.Execute("EXEC er.LoadTable N's', N'dbo.Input';");

        Assert.Equal(1, database.Scalar<int>("SELECT Version FROM er_internal.Record;"));

        // Only a load that trusts the hash leaves this alone.
        database.Execute("UPDATE er_internal.Value SET Text = N'unread'; EXEC er.LoadTable N's', N'dbo.Input';");
        Assert.Equal(["unread"], Column("SELECT Object FROM er.Triples;"));
    }

    [Theory]
    [InlineData("monday", "monday", "Ann")]
    [InlineData("monday", "Monday", "Bea")]
    [InlineData("monday", null, "Bea")]
    [InlineData(null, null, "Bea")]
    public void A_table_is_read_again_unless_its_stamp_is_the_last_one(string? first, string? second, string expected)
    {
        const string Load = "EXEC er.LoadTable N's', N'dbo.Input', @Stamp = @Stamp;";
        database.Execute("SELECT 1 AS id, N'Ann' AS name INTO dbo.Input;");
        database.Execute(Load + "UPDATE dbo.Input SET name = N'Bea';", ("@Stamp", first));

        database.Execute(Load, ("@Stamp", second));

        Assert.Equal([expected], Column("SELECT Object FROM er.Triples;"));
        Assert.Equal(second, database.Scalar<string>("SELECT Stamp FROM er.Sources;"));
    }

    [Fact]
    public void A_renamed_column_is_a_change_though_the_values_are_the_same()
    {
        database.Execute("SELECT 1 AS id, N'Ann' AS name INTO dbo.Input; SELECT 1 AS id, N'Ann' AS label INTO dbo.Renamed;");

        database.Execute("EXEC er.LoadTable N's', N'dbo.Input'; EXEC er.LoadTable N's', N'dbo.Renamed';");

        Assert.Equal(["label Ann"], Column("SELECT CONCAT(Predicate, N' ', Object) FROM er.Triples;"));
    }

    [Fact]
    public void A_change_in_the_last_of_hundreds_of_columns_is_found()
    {
        database.Execute($"SELECT 1 AS id, {string.Join(", ", Enumerable.Range(1, 260).Select(n => $"{n} AS c{n}"))} INTO dbo.Input;");

        database.Execute("EXEC er.LoadTable N's', N'dbo.Input'; UPDATE dbo.Input SET c260 = 0; EXEC er.LoadTable N's', N'dbo.Input';");

        Assert.Equal(["0"], Column("SELECT Object FROM er.Triples WHERE Predicate = N'c260';"));
    }

    private static void Edit(Dictionary<int, (string? A, string? B)> rows, Random random)
    {
        for (int edit = 0; edit < 60; edit++)
        {
            int id = random.Next(100);
            (string? a, string? b) = rows.GetValueOrDefault(id);
            rows[id] = random.Next(4) switch
            {
                0 => (b, a),
                1 => (Texts[random.Next(Texts.Length)], b),
                2 => (a, Texts[random.Next(Texts.Length)]),
                _ => (null, null),
            };
            if (rows[id] == (null, null))
            {
                rows.Remove(id);
            }
        }
    }

    // As in a source that an earlier release stored.
    private void ForgetHashes() => database.Execute("UPDATE er_internal.Record SET ContentHash = NULL;");

    private IEnumerable<string> Column(string query) => database.Query(query).Rows.Select(row => (string)row[0]!).Order(StringComparer.Ordinal);
}
