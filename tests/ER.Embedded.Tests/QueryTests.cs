namespace ER.Embedded.Tests;

public sealed class QueryTests : EngineTest
{
    public QueryTests() => Run($"""
        CREATE TABLE t (id int PRIMARY KEY, grp int NULL, name nvarchar(10) {Bin2} NULL);
        INSERT t VALUES (1, 1, N'a'), (2, 1, N'a '), (3, 2, N'B'), (4, NULL, NULL), (5, 2, N'b');
        """);

    [Theory]
    [InlineData("SELECT id FROM t ORDER BY grp, id DESC", "4;2;1;5;3")]
    [InlineData("SELECT id FROM t ORDER BY grp DESC, 1", "3;5;1;2;4")]
    [InlineData("SELECT id FROM t ORDER BY name, id DESC", "4;3;2;1;5")]
    [InlineData("SELECT -id AS id FROM t ORDER BY id OFFSET 1 ROWS FETCH NEXT 2 ROWS ONLY", "-4;-3")]
    [InlineData("DECLARE @n int = 1; SELECT TOP (@n + 1) x = id FROM t ORDER BY x DESC", "5;4")]
    public void Nulls_sort_first_and_trailing_spaces_do_not_count(string query, string expected) =>
        Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData("SELECT COUNT(*) FROM t GROUP BY name ORDER BY name", "1;1;2;1")]
    [InlineData("SELECT COUNT(DISTINCT name), COUNT(DISTINCT name COLLATE DATABASE_DEFAULT) FROM t", "3,2")]
    [InlineData("SELECT DISTINCT name + N'|', DATALENGTH(name) FROM t WHERE grp = 1 ORDER BY 2", "a|,2;a |,4")]
    [InlineData(
        "SELECT n + N'|' FROM (SELECT DISTINCT name AS n, DATALENGTH(name) AS b FROM t WHERE grp = 1) AS d ORDER BY b", "a|;a |")]
    [InlineData("SELECT DATALENGTH(name), COUNT(*) FROM t WHERE grp = 1 GROUP BY name, DATALENGTH(name) ORDER BY 1", "2,1;4,1")]
    [InlineData("SELECT COUNT(*) FROM t JOIN t AS u ON u.name = t.name", "6")]
    [InlineData("SELECT COUNT(*) FROM t JOIN t AS u ON u.name = t.name AND DATALENGTH(t.name) = DATALENGTH(u.name)", "4")]
    [InlineData(
        "SELECT COUNT(*) FROM t, (SELECT DISTINCT name, DATALENGTH(name) AS b FROM t) AS u WHERE u.name = t.name AND b = "
        + "DATALENGTH(t.name)", "4")]
    [InlineData("SELECT id % 2 + 1, SUM(id), AVG(id) FROM t GROUP BY id % 2 HAVING MAX(id) > 1 ORDER BY id % 2", "1,6,3;2,9,3")]
    [InlineData("SELECT AVG(id), AVG(1.0 * id), ROUND(STDEV(id), 3) FROM t WHERE id < 3", "1,1.500000,0.707")]
    [InlineData("SELECT COUNT(*), SUM(id) / COUNT(*), MIN(name) FROM t WHERE id > 9", "0,NULL,NULL")]
    [InlineData("SELECT STRING_AGG(name, N'+') WITHIN GROUP (ORDER BY id DESC) FROM t WHERE id > 2", "b+B")]
    [InlineData("SELECT grp, (SELECT COUNT(*) FROM t AS u WHERE u.grp = t.grp) FROM t GROUP BY grp ORDER BY grp", "NULL,0;1,2;2,2")]
    public void Groups_follow_the_collation_and_keep_a_value_that_was_there(string query, string expected) =>
        Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData(
        "SELECT RANK() OVER (ORDER BY name), DENSE_RANK() OVER (ORDER BY grp), NTILE(2) OVER (ORDER BY id) FROM t ORDER BY id",
        "3,2,1;3,2,1;2,3,1;1,1,2;5,3,2")]
    [InlineData(
        "SELECT LAG(id, 1, 0) OVER (PARTITION BY grp ORDER BY id), FIRST_VALUE(id) OVER (PARTITION BY name ORDER BY id) "
        + "FROM t ORDER BY id", "0,1;1,1;0,3;0,4;3,5")]
    [InlineData("SELECT SUM(id) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM t ORDER BY id", "1;3;5;7;9")]
    [InlineData("SELECT SUM(COUNT(*)) OVER (ORDER BY grp) FROM t GROUP BY grp ORDER BY grp", "1;3;5")]
    [InlineData("SELECT SUM(n) FROM (SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)) AS n FROM t) AS d", "15")]
    public void Window_functions_number_and_sum_rows(string query, string expected) => Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData("SELECT grp FROM t UNION SELECT 2.5 ORDER BY 1", "NULL;1.0;2.0;2.5")]
    [InlineData("SELECT name FROM t EXCEPT SELECT N'a' EXCEPT SELECT NULL ORDER BY name", "B;b")]
    [InlineData("SELECT grp FROM t INTERSECT SELECT v FROM (VALUES (NULL), (2)) AS x (v) ORDER BY grp", "NULL;2")]
    [InlineData("SELECT id FROM t WHERE NOT EXISTS (SELECT t.grp EXCEPT SELECT NULL)", "4")]
    [InlineData("SELECT COUNT(*) FROM t WHERE id NOT IN (SELECT grp FROM t)", "0")]
    [InlineData("WITH a AS (SELECT id FROM t), b (n) AS (SELECT MAX(id) FROM a) SELECT n FROM b JOIN a ON a.id = b.n", "5")]
    [InlineData("WITH r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < 101) SELECT MAX(n) FROM r", "101")]
    [InlineData(
        "WITH r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < 300) SELECT MAX(n) FROM r OPTION (MAXRECURSION 0)",
        "300")]
    public void Set_operations_and_common_tables_treat_nulls_as_equal(string query, string expected) =>
        Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData(
        "SELECT v.k, v.x FROM t CROSS APPLY (VALUES (1, name), (2, CAST(grp AS nvarchar(9)))) AS v (k, x) WHERE id = 3 ORDER BY k",
        "1,B;2,2")]
    [InlineData(
        "SELECT b.y FROM t CROSS APPLY (SELECT id * 2 AS x) AS a CROSS APPLY (SELECT a.x + 1 AS y WHERE a.x > 6) AS b ORDER BY y",
        "9;11")]
    [InlineData("SELECT a.x FROM t OUTER APPLY (SELECT 7 AS x WHERE id = 1) AS a WHERE id < 3 ORDER BY id", "7;NULL")]
    [InlineData("SELECT a.n FROM t CROSS APPLY (SELECT COUNT(*) OVER () AS n) AS a WHERE id = 1", "1")]
    [InlineData(
        "SELECT n.id FROM t OUTER APPLY (SELECT TOP (1) u.id FROM t AS u WHERE u.grp = t.grp ORDER BY u.id DESC) "
        + "AS n ORDER BY t.id", "2;2;5;NULL;5")]
    [InlineData(
        "SELECT m.v FROM t CROSS APPLY (SELECT MAX(v) AS v FROM (VALUES (id), (grp * 2)) AS x (v)) AS m ORDER BY id", "2;2;4;4;5")]
    [InlineData(
        "SELECT s.value FROM t OUTER APPLY STRING_SPLIT(name + N',z', N',') AS s WHERE id IN (3, 4) ORDER BY 1", "NULL;B;z")]
    [InlineData(
        "SELECT [key], value, type FROM OPENJSON(N'{\"a\": \"x\", \"b\": [1], \"c\": null}') ORDER BY 1", "a,x,1;b,[1],4;c,NULL,0")]
    [InlineData(
        "SELECT * FROM OPENJSON(N'[{\"a\": 1, \"b\": {\"c\": \"x\"}}, {}]') WITH (a int, c nvarchar(5) '$.b.c') ORDER BY a",
        "NULL,NULL;1,x")]
    public void Apply_runs_its_right_side_for_each_row(string query, string expected) => Assert.Equal(expected, Rows(query));

    [Theory]
    [InlineData("SELECT name FROM t GROUP BY grp", 8120)]
    [InlineData("SELECT id, COUNT(*) FROM t", 8120)]
    [InlineData("SELECT id FROM t WHERE COUNT(*) > 1", 147)]
    [InlineData("SELECT id + 1 AS x FROM t WHERE x > 1", 207)]
    [InlineData("SELECT id FROM t, t AS u", 209)]
    [InlineData("SELECT u.id FROM t", 4104)]
    [InlineData("SELECT * FROM missing", 208)]
    [InlineData("SELECT * FROM t, (SELECT t.id) AS d", 4104)]
    [InlineData("SELECT * FROM (SELECT 1) AS d", 8155)]
    [InlineData("SELECT * FROM (SELECT id FROM t ORDER BY id) AS d", 1033)]
    [InlineData("SELECT DISTINCT grp FROM t ORDER BY id", 145)]
    [InlineData("SELECT (SELECT id FROM t)", 512)]
    [InlineData("SELECT SUM(2147483647 - id) FROM t", 8115)]
    [InlineData("SELECT MAX(CAST(id AS bit)) FROM t", 8117)]
    [InlineData("SELECT STRING_AGG(REPLICATE(name, 3000), N',') FROM t", 9829)]
    [InlineData("SELECT N'a' AS n INTO #c; SELECT 1 FROM t JOIN #c ON n = name", 468)]
    [InlineData("WITH r AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM r WHERE n < 102) SELECT MAX(n) FROM r", 530)]
    [InlineData("WITH r AS (SELECT N'a' AS s UNION ALL SELECT s + N'a' FROM r WHERE LEN(s) < 3) SELECT s FROM r", 240)]
    public void A_query_that_SQL_Server_rejects_is_rejected(string query, int number) => Fails(number, query);

    [Theory]
    [InlineData("SELECT GREATEST(1, 2)", "GREATEST")]
    [InlineData("SELECT TOP (1) WITH TIES id FROM t ORDER BY id", "WITH TIES")]
    [InlineData("SELECT id FROM t FOR XML AUTO", "XML")]
    [InlineData("SELECT id FROM t WITH (NOLOCK)", "NOLOCK")]
    [InlineData("MERGE t USING t AS u ON 1 = 0 WHEN MATCHED THEN DELETE;", "MergeStatement")]
    [InlineData("DELETE t OUTPUT deleted.id", "OUTPUT")]
    [InlineData("DECLARE c CURSOR FOR SELECT 1", "DeclareCursorStatement")]
    [InlineData("BEGIN TRAN; SAVE TRAN s", "SaveTransactionStatement")]
    [InlineData("DECLARE @s int = 0; SELECT @s = @s + id FROM t", "undefined")]
    public void What_is_not_covered_is_refused_by_name(string batch, string construct) =>
        Assert.Contains(construct, Fails(40514, batch).Message, StringComparison.Ordinal);

    [Fact]
    public void Views_and_inline_functions_are_expanded_with_their_own_names()
    {
        Run(
            "CREATE VIEW v (n) AS WITH c AS (SELECT id FROM t) SELECT id FROM c",
            "CREATE FUNCTION dbo.After (@id int, @tag nvarchar(2) = N'abc') RETURNS TABLE AS RETURN SELECT n, @tag AS tag "
            + "FROM v WHERE n > @id");

        Assert.Equal("5,ab", Rows("WITH t AS (SELECT 0 AS id) SELECT * FROM dbo.After(4, DEFAULT)"));
        Assert.Equal("4,5;5,NULL", Rows("SELECT id, n FROM t OUTER APPLY dbo.After(id, name) WHERE id > 3 ORDER BY id"));
    }
}
