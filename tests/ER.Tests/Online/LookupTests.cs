using ER.Data;
using ER.Tests.Operations;

namespace ER.Tests.Online;

public sealed class LookupTests(ResolvedCustomers customers) : IClassFixture<ResolvedCustomers>
{
    private const int EntityId = 1;
    private const int IsMatch = 3;

    private readonly TestDatabase database = customers.Database;

    [Fact]
    public void A_customer_typed_again_with_slips_and_gaps_is_found()
    {
        string[] known = Warehouse.Customers[0];

        ResultSet found = Find($$"""
            { "FIRST_NAME": ["{{known[1]}}x"], "last_name": "{{known[2].ToUpperInvariant()}}", "email": "{{known[3]}}",
              "phone": null, "city": "", "zip": {{known[7]}}, "birth_date": "{{known[8]}}" }
            """);

        Assert.Equal(["Rank", "EntityId", "Score", "IsMatch", "Source", "RecordId"], found.Columns);
        Assert.Equal(database.EntityIds()[known[0]], found.Rows[0][EntityId]);
        Assert.Equal(true, found.Rows[0][IsMatch]);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{ "last_name": null, "email": "" }""")]
    [InlineData("""{ "first_name": "%", "last_name": "_", "email": "[a-z]%" }""")]
    [InlineData("""{ "first_name": "Xiomara", "last_name": "Zzyzx", "email": "xz@nowhere.test", "birth_date": "1899-01-31" }""")]
    public void A_record_like_no_other_finds_nothing(string record) => Assert.Empty(Find(record).Rows);

    [Theory]
    [InlineData(null, 51424, "NULL")]
    [InlineData("", 51424, "JSON")]
    [InlineData("""{ "last_name": "Silva" """, 51424, "JSON")]
    [InlineData("""[{ "last_name": "Silva" }]""", 51424, "object")]
    [InlineData("""{ "city": { "name": "Tucson" } }""", 51425, "city")]
    [InlineData("""{ "city": [["Tucson"]] }""", 51425, "city")]
    [InlineData("""{ "last_name": "Silva", "surname": null }""", 51426, "surname")]
    public void A_bad_record_is_refused_with_its_cause(string? record, int number, string cause)
    {
        var error = Assert.Throws<DatabaseException>(() => Find(record));

        Assert.Equal(number, error.Number);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_record_past_the_limit_is_refused() =>
        Assert.Equal(51423, Assert.Throws<DatabaseException>(() => Find($$"""{ "city": "{{new string('x', 1_000_000)}}" }""")).Number);

    [Theory]
    [InlineData("EXEC er.CreateJob N'new'; EXEC er.FindMatches N'new', N'{}';", 51420)]
    [InlineData("EXEC er.LoadTable N'other', N'dbo.Arrival'; EXEC er.FindMatches N'customers', N'{}', @Source = N'other';", 51422)]
    [InlineData("CREATE TABLE dbo.Odd (id int, colour int); EXEC er.FindTableMatches N'customers', N'dbo.Odd';", 51427)]
    public void A_lookup_that_cannot_be_made_is_refused(string batch, int number) =>
        Assert.Equal(number, Assert.Throws<DatabaseException>(() => database.Execute(batch)).Number);

    [Fact]
    public void The_table_form_gives_each_row_what_the_single_form_gives_it()
    {
        ResultSet all = database.Query("EXEC er.FindTableMatches N'customers', N'dbo.Arrival';");
        List<string[]> some = [.. ResolvedCustomers.Arrivals.Take(8)];

        List<object?[]> expected = [.. some.SelectMany(row => Find(ResolvedCustomers.Json(row)).Rows.Select(found => found.Prepend(row[0]).ToArray()))];

        Assert.NotEmpty(expected);
        Assert.Equal(expected, all.Rows.Where(found => some.Any(row => row[0].Equals(found[0]))));
    }

    [Fact]
    public void A_lookup_changes_no_table()
    {
        string counts = string.Join(
            " UNION ALL ",
            database.OwnColumns().Select(column => column.Table).Distinct().Select(table => $"SELECT N'{table}', COUNT(*) FROM er_internal.{table}")
                .Append("SELECT Name, LastKey FROM er_internal.KeyRange"));
        List<string> before = database.Lines(counts);

        Find(ResolvedCustomers.Json(ResolvedCustomers.Arrivals[0]));
        database.Execute("EXEC er.FindTableMatches N'customers', N'dbo.Arrival';");

        Assert.Equal(before, database.Lines(counts));
    }

    private ResultSet Find(string? record) => database.Query("EXEC er.FindMatches N'customers', @Record;", ("@Record", record));
}
