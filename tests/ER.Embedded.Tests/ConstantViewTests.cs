namespace ER.Embedded.Tests;

/// <summary>A look-up in a view of literals is made without DuckDB, and must give what one in a table does.</summary>
public sealed class ConstantViewTests : EngineTest
{
    public ConstantViewTests() => Run(
        "CREATE VIEW part AS SELECT * FROM (VALUES (N'a', 1, 0.5e0), (N'B ', 2, NULL), (NULL, 3, 1e0), (N'twice', 4, 2e0)) AS v (Name, n, x)",
        $"""
        CREATE VIEW whole AS
        SELECT Name, Name {Bin2} AS Exact, n, x FROM (SELECT * FROM part UNION ALL SELECT N'twice', 5, CAST(NULL AS float)) AS u
        """,
        "SELECT * INTO stored FROM whole");

    [Theory]
    [InlineData("n", "Name = N'A'", "1")]
    [InlineData("n", "Name = 'b'", "2")]
    [InlineData("n", "Exact = N'b'", "NULL")]
    [InlineData("n", "Name = NULL", "NULL")]
    [InlineData("v.Name", "v.n = @two", "B ")]
    [InlineData("n", "n = '3'", "3")]
    [InlineData("n", "x < 0.7", "1")]
    [InlineData("x", "n = 2", "NULL")]
    [InlineData("outside", "n = 2", "9")]
    public void A_look_up_gives_what_a_table_would(string result, string condition, string expected)
    {
        string From(string source) =>
            Rows($"DECLARE @two int = 2; SELECT (SELECT {result} FROM {source} AS v WHERE {condition}) FROM (VALUES (9)) AS o (outside)");

        Assert.Equal((expected, expected), (From("whole"), From("stored")));
    }

    [Fact]
    public void Two_matching_rows_are_an_error() => Fails(512, "SELECT (SELECT n FROM whole WHERE Name = N'twice')");

    [Fact]
    public void A_change_to_a_view_beneath_is_seen_and_so_is_its_rollback()
    {
        const string LookUp = "SELECT (SELECT n FROM whole WHERE Name = N'a')";
        Assert.Equal("1", Rows(LookUp));

        Run("BEGIN TRANSACTION", "ALTER VIEW part AS SELECT N'a' AS Name, 7 AS n, 1e0 AS x");
        Assert.Equal("7", Rows(LookUp));

        Run("ROLLBACK");
        Assert.Equal("1", Rows(LookUp));
    }

    [Theory]
    [InlineData("SELECT 1 AS k, n FROM stored WHERE n = 6")]
    [InlineData("SELECT 1 AS k, (SELECT n FROM stored WHERE n = 6) AS n")]
    [InlineData("SELECT 1 AS k, OBJECT_ID(N'later') * 0 + 6 AS n")]
    public void A_view_that_can_change_is_read_each_time(string body)
    {
        const string LookUp = "SELECT (SELECT n FROM changing WHERE k = 1)";
        Run($"CREATE VIEW changing AS {body}");
        Assert.Equal("NULL", Rows(LookUp));

        Run("INSERT stored (n) VALUES (6); CREATE TABLE later (n int)");
        Assert.Equal("6", Rows(LookUp));
    }
}
