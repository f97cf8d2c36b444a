using System.Collections;
using System.Data.SqlTypes;
using Microsoft.SqlServer.Server;

namespace ER.Embedded.Tests;

public sealed class ClrFunctionTests : EngineTest
{
    private const string Class = "AS EXTERNAL NAME Tests.[ER.Embedded.Tests.ClrFunctionTests]";

    public static SqlString Describe(SqlString text, SqlInt32 number) => $"{text}/{number}";

    public static long Divide(long dividend, int divisor) => dividend / divisor;

    [SqlFunction(IsDeterministic = true)]
    public static string Tail(string text, int length) => text[^length..];

    [SqlFunction(FillRowMethodName = nameof(FillNumber))]
    public static IEnumerable Numbers(SqlInt32 count) => Enumerable.Range(1, count.IsNull ? 0 : count.Value);

    private static void FillNumber(object row, out SqlInt32 number, out SqlString text) =>
        (number, text) = ((int)row, (int)row % 3 == 0 ? SqlString.Null : $"the text of number {row}");

    [Fact]
    public void Null_reaches_the_method_unless_the_declaration_says_otherwise()
    {
        Run(
            $"CREATE FUNCTION dbo.Called (@t nvarchar(2), @n int) RETURNS nvarchar(9) {Class}.Describe",
            $"CREATE FUNCTION dbo.Skipped (@t nvarchar(2), @n int) RETURNS nvarchar(9) WITH RETURNS NULL ON NULL "
            + $"INPUT {Class}.Describe");

        Assert.Equal(
            "ab/Null,NULL,ab/2", Rows("SELECT dbo.Called(N'abc', NULL), dbo.Skipped(N'abc', NULL), dbo.Skipped(N'abc', 2.9)"));
        Fails(6522, "SELECT dbo.Called(N'ab', 1234567890)");
    }

    [Fact]
    public void An_exception_becomes_error_6522_with_its_message()
    {
        Run($"CREATE FUNCTION dbo.Divide (@a bigint, @b int) RETURNS bigint {Class}.Divide");

        Assert.Equal("3", Rows("SELECT dbo.Divide(7, 2)"));
        Assert.Contains("DivideByZeroException", Fails(6522, "SELECT dbo.Divide(1, 0)").Message, StringComparison.Ordinal);
        Fails(6569, "SELECT dbo.Divide(1, NULL)");
    }

    [Fact]
    public void A_call_on_a_long_constant_gives_what_it_would_on_a_column()
    {
        const string Long = "DECLARE @t nvarchar(max) = REPLICATE(CAST(N'a' AS nvarchar(max)), 9000) + N'bc';";
        Run(
            $"CREATE FUNCTION dbo.Whole (@t nvarchar(max), @n int) RETURNS nvarchar(3) {Class}.Tail",
            $"CREATE FUNCTION dbo.Cut (@t nvarchar(10), @n int) RETURNS nvarchar(3) {Class}.Tail",
            $"{Long} SELECT @t AS t INTO dbo.Stored");

        Assert.Equal("abc,aaa", Rows("SELECT dbo.Whole(t, 3), dbo.Cut(t, 3) FROM dbo.Stored"));
        Assert.Equal("abc,aaa", Rows($"{Long} SELECT dbo.Whole(@t, 3), dbo.Cut(@t, 3)"));
        Fails(6522, $"{Long} SELECT dbo.Whole(@t, 4)");
        Fails(6522, $"{Long} SELECT dbo.Whole(@t, -1)");
    }

    [Theory]
    [InlineData("(@t varchar(2), @n int) RETURNS nvarchar(9)", "Describe", 6552)]
    [InlineData("(@t nvarchar(2), @n bigint) RETURNS nvarchar(9)", "Describe", 6552)]
    [InlineData("(@t nvarchar(2), @n int) RETURNS int", "Describe", 6551)]
    [InlineData("(@n int) RETURNS TABLE (n int)", "Numbers", 6258)]
    [InlineData("() RETURNS int", "Missing", 6506)]
    public void A_declaration_must_match_its_method(string signature, string method, int number) =>
        Fails(number, $"CREATE FUNCTION dbo.f {signature} {Class}.{method}");

    [Fact]
    public void A_table_function_gives_its_rows_for_each_outer_row_across_chunks_and_threads()
    {
        using EmbeddedDatabase parallel = EmbeddedDatabase.Open(Options with { Threads = 4 });
        parallel.Execute($"CREATE FUNCTION dbo.Numbers (@n int) RETURNS TABLE (n int, t nvarchar(40)) {Class}.Numbers");
        parallel.Execute("SELECT n % 6 AS size INTO #sizes FROM dbo.Numbers(300000)");
        const string Totals =
            "SELECT COUNT(*), SUM(n), COUNT(t), SUM(IIF(t = CONCAT(N'the text of number ', n), 1, 0)) FROM #sizes";

        // Each six sizes give 15 rows, which sum to 35, and three of which are multiples of three.
        Assert.Equal("750000,1750000,600000,600000", Show(parallel.Query($"{Totals} CROSS APPLY dbo.Numbers(size)").Rows));
        Assert.Equal("800000,1750000,600000,600000", Show(parallel.Query($"{Totals} OUTER APPLY dbo.Numbers(size)").Rows));
    }

    [Fact]
    public void A_function_first_used_in_a_transaction_still_works_after_its_rollback()
    {
        Run($"CREATE FUNCTION dbo.Divide (@a bigint, @b int) RETURNS bigint {Class}.Divide",
            "BEGIN TRAN; SELECT dbo.Divide(4, 2); ROLLBACK");

        Assert.Equal("2", Rows("SELECT dbo.Divide(4, 2)"));
    }
}
