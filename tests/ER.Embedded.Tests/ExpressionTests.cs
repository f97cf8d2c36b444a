namespace ER.Embedded.Tests;

/// <summary>
/// Each case runs twice: on constants, which the engine folds, and with every {value} read from a table, which DuckDB computes.
/// </summary>
public sealed class ExpressionTests : EngineTest
{
    [Theory]
    [InlineData("{7} / {2}, {-7} / {2}, {-7} % {2}, {7} / 2", "3,-3,-1,3")]
    [InlineData("{2147483649} / 2", "1073741824.500000")]
    [InlineData("{1.0} / 3, {2.0} / {CAST(3 AS int)}, {1e0} / {4}", "0.333333,0.666666666666,0.25")]
    [InlineData("{1.25} * {1.5}, {1.25} + {10}, {5.5} % 2", "1.875,11.25,1.5")]
    [InlineData("{CAST(NULL AS int)} / {0}", "NULL")]
    [InlineData("{6} & {3}, {6} | {3}, {6} ^ {3}, ~{6}, {CAST(1 AS bit)} ^ {CAST(1 AS bit)}", "2,7,5,-7,0")]
    [InlineData("CAST({2.7e0} AS int), CAST({-2.7} AS int), CAST({0.5} AS bit)", "2,-2,1")]
    [InlineData("LOG({EXP(1)}), LOG({8}, {2}), LOG10({1000}), SQRT({9}), SQUARE({3})", "1,3,3,3,9")]
    [InlineData("POWER({2}, {-1}), POWER({2e0}, {-1}), POWER({2.0}, {-100.0}), POWER({2}, {10})", "0,0.5,0.0,1024")]
    [InlineData(
        "ROUND({123.9995}, 3), ROUND({2.5e0}, 0), ROUND({-2.5e0}, 0), ROUND({150.75}, 0, 1), ROUND({155}, -1)",
        "124.0000,3,-3,150.00,160")]
    [InlineData("FLOOR({-1.5}), CEILING({1.2e0}), ABS({-3}), SIGN({-2.5e0})", "-2,2,3,-1")]
    public void Arithmetic_has_the_types_of_SQL_Server(string expressions, string expected) => Check(expressions, expected);

    [Theory]
    [InlineData("IIF({N'a'} = {N'a  '}, 1, 0), IIF({N''} = {N' '}, 1, 0), IIF({N'a'} = {N'a' + NCHAR(160)}, 1, 0)", "1,1,0")]
    [InlineData("IIF({N'a'} = {N'A'}, 1, 0), IIF({N'a'} = {N'A'} COLLATE Latin1_General_100_BIN2, 1, 0)", "1,0")]
    [InlineData("IIF({N'a '} LIKE N'a', 1, 0), IIF({N'a'} LIKE {N'a '}, 1, 0), IIF({'a '} LIKE 'a', 1, 0)", "0,0,1")]
    [InlineData(
        "IIF({N'x7'} LIKE N'_[0-9]', 1, 0), IIF({N'x7'} LIKE N'%[^0-9]', 1, 0), IIF({N'5%'} LIKE N'5!%' ESCAPE N'!', 1, 0)",
        "1,0,1")]
    [InlineData("IIF({N'a\\b'} LIKE N'a\\%', 1, 0), IIF({N'a['} LIKE N'%[[]', 1, 0), PATINDEX(N'%[0-9]%', {N'ab1'})", "1,1,3")]
    [InlineData("LEN({N' a  '}), DATALENGTH({N' a  '}), DATALENGTH({'ab'}), LEN({N'é😀'})", "2,8,2,3")]
    [InlineData("LEFT({N'éa'}, 1), RIGHT({N'aéb'}, {2}), SUBSTRING({N'abc'}, {0}, 2), SUBSTRING({N'😀bc'}, 3, 9)", "é,éb,a,bc")]
    [InlineData("CHARINDEX({N'B'}, {N'abab'}), CHARINDEX(N'b', {N'abab'}, 3), CHARINDEX({N''}, {N'a'})", "2,4,0")]
    [InlineData("REPLACE({N'aAa'}, N'a', {N'-'}), REPLACE({N'aAa'} COLLATE Latin1_General_100_BIN2, {N'a'}, N'')", "---,A")]
    [InlineData(
        "{N'a'} + {CAST(NULL AS nvarchar(5))}, CONCAT({N'a'}, NULL, {1}, {0.5}), CONCAT_WS(N'-', {N'a'}, NULL, {2})",
        "NULL,a10.5,a-2")]
    [InlineData(
        "LEN({REPLICATE(N'a', 3000)} + {REPLICATE(N'b', 3000)}), LEN(REPLICATE({CAST(N'a' AS nvarchar(max))}, 5000))", "4000,5000")]
    [InlineData("TRIM({N' a '}) + LTRIM({N' b '}) + RTRIM({N' c '}) + UPPER({N'é'}) + REVERSE({N'xy'})", "ab  cÉyx")]
    [InlineData(
        "QUOTENAME({N'a]b'}), QUOTENAME({REPLICATE(N'a', 129)}), PARSENAME({N'[a.b].c'}, 2), PARSENAME({N'a'}, 2)",
        "[a]]b],NULL,a.b,NULL")]
    [InlineData("UNICODE({N'é'}), NCHAR({233}), DATALENGTH({NCHAR(0)} + N'a'), STUFF({N'abc'}, 2, 1, N'--')", "233,é,4,a--c")]
    [InlineData(
        "ISNULL({CAST(NULL AS nvarchar(2))}, {N'abc'}), COALESCE({CAST(NULL AS nvarchar(2))}, {N'abc'}), NULLIF({N'a '}, N'a')",
        "ab,abc,NULL")]
    public void Strings_behave_as_on_SQL_Server(string expressions, string expected) => Check(expressions, expected);

    [Theory]
    [InlineData(
        "CAST({1234567e0} AS varchar(20)), CAST({0.1e0} AS varchar(20)), CONVERT(varchar(30), {0.5e0}, 3)",
        "1.23457e+006,0.1,5.0000000000000000e-001")]
    [InlineData(
        "CAST({12345} AS varchar(3)), CAST({N'abcdef'} AS nvarchar(3)), LEN(CAST({REPLICATE(N'a', 40)} AS nvarchar))", "*,abc,30")]
    [InlineData(
        "CAST({N' 12 '} AS int), CAST({N''} AS int), TRY_CAST({N'1.5'} AS int), TRY_CAST({N'300'} AS tinyint)", "12,0,NULL,NULL")]
    [InlineData(
        "TRY_CAST({N'1e3'} AS float), TRY_CAST({N'NaN'} AS float), TRY_CAST({N'true'} AS bit), CAST({N'1.25'} AS decimal(3, 1))",
        "1000,NULL,1,1.3")]
    [InlineData("CAST({N'é日'} AS varchar(5)), CAST({N'a'} AS nchar(3)) + N'|', CAST({.5} AS varchar(5))", "é?,a  |,0.5")]
    [InlineData(
        "CAST({N'a'} AS varbinary(4)), CAST({258} AS binary(4)), CAST({0xFFFFFFFF} AS int), CONVERT(varchar(9), {0x0AFF}, 1)",
        "0x6100,0x00000102,-1,0x0AFF")]
    [InlineData(
        "CONVERT(nvarchar(30), {CAST('2024-02-29T10:11:12.345' AS datetime)}, 121), CONVERT(nvarchar(10), "
        + "{CAST('20240229' AS date)}, 23)", "2024-02-29 10:11:12.347,2024-02-29")]
    [InlineData(
        "CONVERT(nvarchar(30), {CAST('2024-02-29 10:11' AS datetime2(3))}, 126), TRY_CAST({N'2023-02-29'} AS date)",
        "2024-02-29T10:11:00,NULL")]
    [InlineData(
        "CAST({CAST('10:11:12.5' AS time(1))} AS nvarchar(20)), "
        + "CAST({CAST('2024-01-02 03:04 +05:30' AS datetimeoffset(0))} AS nvarchar(40))", "10:11:12.5,2024-01-02 03:04:00 +05:30")]
    [InlineData(
        "DATEDIFF(year, {CAST('2023-12-31' AS date)}, '2024-01-01'), DATEADD(month, {1}, {CAST('2024-01-31' AS date)})",
        "1,2024-02-29 00:00:00")]
    [InlineData(
        "CAST({CAST(1.5 AS money)} AS nvarchar(9)), "
        + "CAST({CAST('6f9619ff-8b86-d011-b42d-00c04fc964ff' AS uniqueidentifier)} AS char(36))",
        "1.50,6F9619FF-8B86-D011-B42D-00C04FC964FF")]
    [InlineData(
        "SUBSTRING(HASHBYTES('SHA2_256', {'abc'}), 1, 4), IIF(HASHBYTES('SHA2_256', {N'a'}) = HASHBYTES('SHA2_256', 0x6100), 1, 0)",
        "0xBA7816BF,1")]
    [InlineData(
        "ISJSON({N'[1]'}), ISJSON({N'1'}), JSON_VALUE({N'[[\"x\"]]'}, N'$[0][0]'), STRING_ESCAPE({N'a/\"'}, 'json')",
        "1,0,x,a\\/\\\"")]
    public void Conversions_give_what_SQL_Server_gives(string expressions, string expected) => Check(expressions, expected);

    [Theory]
    [InlineData("{1} / {0}", 8134)]
    [InlineData("{1} % {0}", 8134)]
    [InlineData("{1e0} / {0}", 8134)]
    [InlineData("{1.0} / {0}", 8134)]
    [InlineData("{46342} * ({46342} - 1)", 8115)]
    [InlineData("{CAST(200 AS tinyint)} + {CAST(200 AS tinyint)}", 8115)]
    [InlineData("CAST({3000000000} AS int)", 8115)]
    [InlineData("POWER({2}, {31})", 8115)]
    [InlineData("ROUND({748.58}, -3)", 8115)]
    [InlineData("EXP({710})", 8115)]
    [InlineData("{1e308} * {10}", 8115)]
    [InlineData("CAST({12345} AS nvarchar(3))", 8115)]
    [InlineData("LOG({0})", 3623)]
    [InlineData("LOG({-1})", 3623)]
    [InlineData("SQRT({-1})", 3623)]
    [InlineData("CAST({N'1.5'} AS int)", 245)]
    [InlineData("{N'x'} + {1}", 245)]
    [InlineData("CAST({N'x'} AS date)", 241)]
    [InlineData("LEFT({N'a'}, {-1})", 537)]
    [InlineData("JSON_VALUE({N'['}, N'$[0]')", 13609)]
    public void What_fails_on_SQL_Server_fails_with_its_number(string expression, int number) =>
        Assert.All(Batches(expression), batch => Fails(number, batch));

    [Fact]
    public void A_branch_that_is_not_taken_raises_nothing() =>
        Check("CASE WHEN {0} <> 0 THEN 1 / {0} WHEN {0} > 0 THEN LOG(0) ELSE -1 END, COALESCE({1}, CAST(N'x' AS int))", "-1,1");

    private void Check(string expressions, string expected) =>
        Assert.All(Batches(expressions), batch => Assert.Equal(expected, Rows(batch)));

    private static string[] Batches(string expressions)
    {
        string[] pieces = expressions.Split('{', '}');
        IEnumerable<string> columns = pieces.Index().Where(piece => piece.Index % 2 == 1)
            .Select(piece => $"{piece.Item} AS v{piece.Index}");
        string fromColumns = string.Concat(pieces.Select((piece, index) => index % 2 == 1 ? $"v{index}" : piece));
        return [$"SELECT {string.Concat(pieces)}", $"SELECT {string.Join(", ", columns)} INTO #v; SELECT {fromColumns} FROM #v"];
    }
}
