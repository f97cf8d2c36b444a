namespace ER.Embedded.Tests;

/// <summary>Joins are rewritten by the sizes of their tables. Every rewriting must agree with nested loops.</summary>
public sealed class JoinTests : EngineTest
{
    private static readonly (string Sql, Func<Row, Row, bool> Holds)[] Conditions =
    [
        ("l.a = r.a", (l, r) => l.A is not null && l.A == r.A),
        ("r.b + 1 = l.b", (l, r) => l.B is not null && r.B + 1 == l.B),
        ("l.b < r.b", (l, r) => l.B < r.B),
        ("l.b > 0", (l, _) => l.B > 0),
        ("r.b IS NULL", (_, r) => r.B is null),
        ("(l.b = 1 OR r.b = 2)", (l, r) => l.B == 1 || r.B == 2),
        ("l.b + r.b > 2", (l, r) => l.B + r.B > 2),
        ("l.a BETWEEN r.b AND 2", (l, r) => l.A >= r.B && l.A <= 2),
        ("1 = 0", (_, _) => false),
    ];

    private readonly Random random = new(20240607);
    private readonly Row[] left;
    private readonly Row[] right;

    public JoinTests() => (left, right) = (Fill("l"), Fill("r"));

    [Theory]
    [InlineData("l JOIN r ON {0}", false, false)]
    [InlineData("l LEFT JOIN r ON {0}", true, false)]
    [InlineData("l RIGHT JOIN r ON {0}", false, true)]
    [InlineData("l FULL JOIN r ON {0}", true, true)]
    [InlineData("l CROSS APPLY (SELECT r.id FROM r WHERE {0}) AS r", false, false)]
    [InlineData("l OUTER APPLY (SELECT r.id FROM r WHERE {0}) AS r", true, false)]
    public void A_join_gives_the_pairs_that_nested_loops_give(string from, bool keepsLeft, bool keepsRight)
    {
        foreach ((string sql, Func<Row, Row, bool> holds) in RandomConditions())
        {
            IEnumerable<(int? Left, int? Right)> expected =
            [
                .. from l in left from r in right where holds(l, r) select ((int?)l.Id, (int?)r.Id),
                .. from l in left where keepsLeft && !right.Any(r => holds(l, r)) select ((int?)l.Id, (int?)null),
                .. from r in right where keepsRight && !left.Any(l => holds(l, r)) select ((int?)null, (int?)r.Id),
            ];

            string actual = Rows($"SELECT l.id, r.id FROM {from.Replace("{0}", sql, StringComparison.Ordinal)} ORDER BY 1, 2");

            Assert.Equal((sql, Show(expected.Order().Select(pair => new object?[] { pair.Left, pair.Right }))), (sql, actual));
        }
    }

    [Theory]
    [InlineData("CROSS APPLY (SELECT r.id, s.n FROM r CROSS APPLY (SELECT r.b + l.b AS n) AS s WHERE r.a = l.a AND s.n > 2) AS x", false)]
    [InlineData("CROSS APPLY dbo.Sums(l.a, l.b) AS x", false)]
    [InlineData("OUTER APPLY dbo.Sums(l.a, l.b) AS x", true)]
    [InlineData("JOIN r ON r.a = l.a CROSS APPLY (SELECT r.id, t.n FROM (SELECT l.b AS m) AS s CROSS APPLY dbo.Plus(s.m, r.b) AS t WHERE t.n > 2) AS x", false)]
    public void An_applied_query_that_computes_in_steps_gives_what_nested_loops_give(string applied, bool keepsLeft)
    {
        Run("CREATE FUNCTION dbo.Plus (@x int, @y int) RETURNS TABLE AS RETURN SELECT s.n + @y AS n FROM (SELECT @x AS n) AS s",
            "CREATE FUNCTION dbo.Sums (@a int, @b int) RETURNS TABLE AS RETURN SELECT r.id, s.n FROM r CROSS APPLY dbo.Plus(r.b, @b) AS s WHERE r.a = @a AND s.n > 2");
        IEnumerable<object?[]> expected = left.SelectMany(l => right.Where(r => l.A is not null && l.A == r.A && l.B + r.B > 2)
            .Select(r => new object?[] { l.Id, r.Id, l.B + r.B }).DefaultIfEmpty([l.Id, null, null]).Where(row => keepsLeft || row[1] is not null));

        Assert.Equal(Show(expected), Rows($"SELECT l.id, x.id, x.n FROM l {applied} ORDER BY 1, 2"));
    }

    [Theory]
    [InlineData("EXISTS", true)]
    [InlineData("NOT EXISTS", false)]
    public void Exists_keeps_the_rows_that_nested_loops_keep(string test, bool wantsMatch)
    {
        foreach ((string sql, Func<Row, Row, bool> holds) in RandomConditions())
        {
            IEnumerable<Row> expected = left.Where(l => right.Any(r => holds(l, r)) == wantsMatch);

            string actual = Rows($"SELECT id FROM l WHERE {test} (SELECT 1 FROM r WHERE {sql}) ORDER BY id");

            Assert.Equal((sql, string.Join(';', expected.Select(row => row.Id))), (sql, actual));
        }
    }

    [Fact]
    public void An_outer_join_within_a_subquery_can_read_the_outer_row()
    {
        IEnumerable<int> expected = left.Select(
            outer => left.Sum(l => right.Count(r => l.A is not null && l.A == r.A && r.B == outer.B && r.B is not null)));

        string actual = Rows("SELECT (SELECT COUNT(r.id) FROM l LEFT JOIN r ON l.a = r.a AND r.b = o.b) FROM l AS o ORDER BY o.id");

        Assert.Equal(string.Join(';', expected), actual);
    }

    private IEnumerable<(string, Func<Row, Row, bool>)> RandomConditions()
    {
        for (int round = 0; round < 45; round++)
        {
            // Both tables are small at first, then one is large enough to be sought in, and then both are.
            if (round is 15 or 30)
            {
                Enlarge(round == 15 ? "r" : "l");
            }

            (string Sql, Func<Row, Row, bool> Holds)[] chosen =
                [Conditions[round % 3], .. random.GetItems(Conditions, random.Next(3))];
            random.Shuffle(chosen);
            yield return (string.Join(" AND ", chosen.Select(part => part.Sql)), (l, r) => chosen.All(part => part.Holds(l, r)));
        }
    }

    // The engine goes by the rows that a table has ever had.
    private void Enlarge(string table)
    {
        Database.BulkInsert(table, Enumerable.Repeat<object?[]>([0, 0, 0], 20_000), Token);
        Run($"DELETE {table} WHERE id = 0");
    }

    private Row[] Fill(string table)
    {
        int? Value() => random.Next(5) is < 4 and int value ? value : null;
        Row[] rows = [.. Enumerable.Range(1, 14).Select(id => new Row(id, Value(), Value()))];
        Run($"CREATE TABLE {table} (id int, a int, b int)");
        Database.BulkInsert(table, rows.Select(row => new object?[] { row.Id, row.A, row.B }), Token);
        return rows;
    }

    private sealed record Row(int Id, int? A, int? B);
}
