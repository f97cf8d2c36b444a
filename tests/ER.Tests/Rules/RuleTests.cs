using ER.Deployment;
using Microsoft.SqlServer.TransactSql.ScriptDom;

namespace ER.Tests.Rules;

/// <summary>Holds the product to each rule, and shows that each rule tells a breach from its correction.</summary>
public sealed class RuleTests
{
    private const string Binary = "COLLATE Latin1_General_100_BIN2";

    private static readonly Dictionary<string, Rule> Rules = new Rule[]
    {
        TableRules.StringColumnsNameTheirCollation,
        TableRules.IndexKeysFitTheirLimit,
        TableRules.TempTablesHaveNoNamedConstraints,
        TableRules.TempTablesAreCreatedOncePerBatch,
        VersionRule.BuiltInsExistIn2017,
        DynamicSqlRule.NamesGoThroughQuoteName,
        SubqueryRule.NoHeapIsSearchedForEachRow,
    }.ToDictionary(rule => rule.Method.Name);

    private static readonly Lazy<Dictionary<Script, TSqlScript>> Parsed = new(() =>
        Checkout.Product.Tables.Concat(Checkout.Product.Modules).Concat(Checkout.Product.Migrations)
            .ToDictionary(script => script, script => Syntax.Parse(script.Text, script.Path)));

    public static TheoryData<string> RuleNames => [.. Rules.Keys];

    [Theory]
    [MemberData(nameof(RuleNames))]
    public void The_product_keeps_the_rule(string rule)
    {
        TSqlScript[] product = [.. Parsed.Value.Values];
        IEnumerable<string> violations =
            from script in Parsed.Value
            from violation in Rules[rule](script.Value, product)
            select $"{Path.GetRelativePath(Checkout.Root, script.Key.Path)}:{violation.Place.StartLine}: {violation.Problem}";

        Report.AssertNone(violations);
    }

    [Theory]
    [InlineData("CREATE TABLE #t (Name nvarchar(10));", $"CREATE TABLE #t (Name nvarchar(10) {Binary}, Id int);")]
    [InlineData("DECLARE @t TABLE (Name sysname);", $"DECLARE @t TABLE (Name sysname {Binary});")]
    public void A_string_column_needs_a_collation(string breach, string correction) =>
        AssertTellsApart(TableRules.StringColumnsNameTheirCollation, breach, correction);

    [Theory]
    [InlineData("CREATE TABLE t (a nvarchar(451) PRIMARY KEY);", "CREATE TABLE t (a nvarchar(450) PRIMARY KEY);")]
    [InlineData("CREATE TABLE t (a int, b nvarchar(449), PRIMARY KEY (a, b));", "CREATE TABLE t (a int, b nvarchar(449), UNIQUE (a, b));")]
    [InlineData("CREATE TABLE t (a nvarchar(851)); CREATE INDEX i ON t (a);", "CREATE TABLE t (a nvarchar(850)); CREATE INDEX i ON t (a);")]
    [InlineData("DECLARE @t TABLE (a varchar(max) UNIQUE);", "DECLARE @t TABLE (a varchar(1700) UNIQUE);")]
    public void An_index_key_must_fit(string breach, string correction) =>
        AssertTellsApart(TableRules.IndexKeysFitTheirLimit, breach, correction);

    [Theory]
    [InlineData("CREATE TABLE #t (a int CONSTRAINT k PRIMARY KEY);", "CREATE TABLE t (a int CONSTRAINT k PRIMARY KEY);")]
    [InlineData("ALTER TABLE #t ADD CONSTRAINT k UNIQUE (a);", "ALTER TABLE #t ADD UNIQUE (a);")]
    public void A_temp_table_may_not_name_a_constraint(string breach, string correction) =>
        AssertTellsApart(TableRules.TempTablesHaveNoNamedConstraints, breach, correction);

    [Fact]
    public void A_temp_table_may_not_be_created_twice() => AssertTellsApart(
        TableRules.TempTablesAreCreatedOncePerBatch,
        "CREATE TABLE #t (a int); DROP TABLE #t; SELECT 1 AS a INTO #t;",
        "CREATE TABLE #t (a int); DROP TABLE #t; SELECT 1 AS a INTO #u;");

    [Theory]
    [InlineData("SELECT greatest(1, 2);", "SELECT dbo.Greatest(1, 2);")]
    [InlineData("SELECT value FROM GENERATE_SERIES(1, 2);", "SELECT value FROM OPENJSON(N'[1]');")]
    [InlineData("SELECT value FROM STRING_SPLIT(N'a', N',', 1);", "SELECT value FROM STRING_SPLIT(N'a', N',');")]
    [InlineData("SELECT LTRIM(N'a', N'a');", "SELECT LTRIM(N'a');")]
    [InlineData("SELECT 'a' COLLATE Latin1_General_100_BIN2_UTF8;", $"SELECT 'a' {Binary};")]
    [InlineData("EXEC (N'SELECT LEAST(1, 2)');", "EXEC (N'SELECT ABS(1)');")]
    public void A_built_in_must_exist_in_2017(string breach, string correction) =>
        AssertTellsApart(VersionRule.BuiltInsExistIn2017, breach, correction);

    [Fact]
    public void Syntax_newer_than_2017_does_not_parse() =>
        Assert.Throws<InvalidDataException>(() => Syntax.Parse("SELECT 1 WHERE 1 IS DISTINCT FROM 2;"));

    [Theory]
    [InlineData("DECLARE @s nvarchar(max) = N'DROP TABLE ' + {0}; EXEC sys.sp_executesql @s;")]
    [InlineData("DECLARE @a nvarchar(300) = {0}; DECLARE @s nvarchar(max) = CONCAT(N'SELECT ', @Count, N' FROM ', @a); EXEC (@s);")]
    [InlineData("DECLARE @s nvarchar(max); SELECT @s = STRING_AGG(CASE WHEN 1 = 1 THEN {0} END, N',') FROM t; EXEC (@s);")]
    [InlineData("INSERT #c (Position, Expression) VALUES (1, N't.' + {0});")]
    [InlineData("DECLARE @a nvarchar(300) = {0}; EXEC er_internal.Other @QuotedName = @a;")]
    public void A_name_reaches_dynamic_SQL_only_through_QUOTENAME(string body)
    {
        string procedure = $"CREATE PROCEDURE er_internal.p @Name sysname, @Count int AS BEGIN {body} END;";

        AssertTellsApart(
            DynamicSqlRule.NamesGoThroughQuoteName,
            procedure.Replace("{0}", "N'[' + @Name + N']'", StringComparison.Ordinal),
            procedure.Replace("{0}", "QUOTENAME(@Name)", StringComparison.Ordinal));
    }

    [Fact]
    public void A_public_parameter_is_never_taken_for_quoted() => AssertTellsApart(
        DynamicSqlRule.NamesGoThroughQuoteName,
        "CREATE PROCEDURE er.p @QuotedName sysname AS EXEC (N'SELECT 1 FROM ' + @QuotedName);",
        "CREATE PROCEDURE er_internal.p @QuotedName sysname AS EXEC (N'SELECT 1 FROM ' + @QuotedName);");

    [Theory]
    [InlineData("UPDATE s SET n = CASE WHEN EXISTS (SELECT 1 FROM #t AS t WHERE t.n = s.n) THEN 1 END FROM s;")]
    [InlineData("SELECT n FROM s WHERE n = 1 OR n IN (SELECT n FROM #t);")]
    public void A_subquery_that_runs_for_each_row_needs_an_index(string statement) => AssertTellsApart(
        SubqueryRule.NoHeapIsSearchedForEachRow, $"CREATE TABLE #t (n int); {statement}", $"CREATE TABLE #t (n int PRIMARY KEY); {statement}");

    private static void AssertTellsApart(Rule rule, string breach, string correction)
    {
        (TSqlScript broken, TSqlScript corrected) = (Syntax.Parse(breach), Syntax.Parse(correction));

        Assert.Single(rule(broken, [broken]));
        Assert.Empty(rule(corrected, [corrected]));
    }
}
