namespace ER.Tests.Loading;

/// <summary>Columns that SQL Server lists but hides, repeats, masks or encrypts.</summary>
public sealed class SpecialColumnTests(SpecialColumnTests.OneDatabase fixture) : IClassFixture<SpecialColumnTests.OneDatabase>
{
    private readonly TestDatabase database = fixture.Database;

    [Theory]
    [InlineData("NULL, 0, 0, NULL, 0", "nvarchar")]
    [InlineData("1, 1, 0, NULL, 0", null)]
    [InlineData("2, 0, 0, NULL, 0", null)]
    [InlineData("NULL, 1, 0, NULL, 0", null)]
    [InlineData("NULL, 0, 1, NULL, 0", null)]
    [InlineData("NULL, 0, 0, 1, 0", "encrypted")]
    [InlineData("NULL, 0, 0, NULL, 1", "masked")]
    public void Only_a_column_of_the_users_own_plain_values_gets_an_expression(string catalogue, string? type)
    {
        ResultSet found = database.Query(
            $"SELECT t.Name, e.Expression FROM er_internal.ColumnType(231, 231, {catalogue}) AS t CROSS APPLY er_internal.ColumnAsText(N'c', t.Name) AS e;");

        Assert.Equal(type, found.Rows.SingleOrDefault()?[0]);
        Assert.Equal(type == "nvarchar", found.Rows.SingleOrDefault()?[1] is not null);
    }

    [Fact]
    public void Sparse_and_masked_columns_are_loaded_and_the_loss_of_the_mask_is_announced()
    {
        database.Execute("""
            CREATE TABLE dbo.Masked (id int PRIMARY KEY, nick nvarchar(9) SPARSE NULL, mail nvarchar(20) MASKED WITH (FUNCTION = 'email()') NULL);
            INSERT dbo.Masked VALUES (1, N'Al', N'al@example.com');
            """);
        List<string> messages = [];
        database.Message += messages.Add;

        database.Execute("EXEC er.LoadTable N'masked', N'dbo.Masked';");

        Assert.Equal(["Al", "al@example.com"], Objects("masked"));
        Assert.Contains(messages, message => message.Contains("masked columns, such as mail", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Node", ") AS NODE")]
    [InlineData("Sparse", ", extra xml COLUMN_SET FOR ALL_SPARSE_COLUMNS)")]
    [InlineData("Temporal", """
        , since datetime2 GENERATED ALWAYS AS ROW START HIDDEN, until datetime2 GENERATED ALWAYS AS ROW END HIDDEN,
        PERIOD FOR SYSTEM_TIME (since, until))
        """)]
    public void A_table_of_a_special_kind_gives_only_its_own_columns(string table, string ending)
    {
        TestServer.SkipUnlessSqlServer();
        database.Execute($"CREATE TABLE dbo.{table} (id int PRIMARY KEY, name nvarchar(9) SPARSE NULL{ending};");

        database.Execute($"INSERT dbo.{table} (id, name) VALUES (1, N'Ann'); EXEC er.LoadTable N'{table}', N'dbo.{table}';");

        Assert.Equal(["Ann"], Objects(table));
    }

    private IEnumerable<object?> Objects(string source) =>
        database.Query("SELECT Object FROM er.Triples WHERE Source = @Source ORDER BY Object;", ("@Source", source)).Rows.Select(row => row[0]);

    public sealed class OneDatabase : IDisposable
    {
        public TestDatabase Database { get; } = TestDatabase.Create();

        public void Dispose() => Database.Dispose();
    }
}
