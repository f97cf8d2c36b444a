-- The part of tSQLt's interface that our test classes use, for engines that cannot load tSQLt itself.
-- What must outlive a rollback (a failure's text, an expected exception) goes to the runner as a message.
CREATE SCHEMA tSQLt;
GO

CREATE PROCEDURE tSQLt.NewTestClass
    @ClassName nvarchar(max)
AS
BEGIN
    DECLARE @Sql nvarchar(max) = N'CREATE SCHEMA ' + QUOTENAME(PARSENAME(@ClassName, 1));
    EXEC sys.sp_executesql @Sql;
END;
GO

CREATE PROCEDURE tSQLt.Private_Tell
    @Key nvarchar(100),
    @Value nvarchar(max)
AS
BEGIN
    DECLARE @Text nvarchar(4000) = N'tSQLt.' + @Key + N'=' + LEFT(@Value, 3900);
    IF @Text IS NOT NULL
        PRINT @Text;
END;
GO

CREATE PROCEDURE tSQLt.Fail
    @Message0 nvarchar(max) = N'', @Message1 nvarchar(max) = N'', @Message2 nvarchar(max) = N'', @Message3 nvarchar(max) = N'',
    @Message4 nvarchar(max) = N'', @Message5 nvarchar(max) = N'', @Message6 nvarchar(max) = N'', @Message7 nvarchar(max) = N'',
    @Message8 nvarchar(max) = N'', @Message9 nvarchar(max) = N''
AS
BEGIN
    DECLARE @Null nvarchar(6) = N'!NULL!';
    DECLARE @Message nvarchar(max) = CONCAT(
        COALESCE(@Message0, @Null), COALESCE(@Message1, @Null), COALESCE(@Message2, @Null), COALESCE(@Message3, @Null),
        COALESCE(@Message4, @Null), COALESCE(@Message5, @Null), COALESCE(@Message6, @Null), COALESCE(@Message7, @Null),
        COALESCE(@Message8, @Null), COALESCE(@Message9, @Null));
    EXEC tSQLt.Private_Tell N'Failure', @Message;
    THROW 50000, N'tSQLt.Failure', 1;
END;
GO

CREATE PROCEDURE tSQLt.AssertEquals
    @Expected sql_variant,
    @Actual sql_variant,
    @Message nvarchar(max) = N''
AS
BEGIN
    IF @Expected = @Actual OR (@Expected IS NULL AND @Actual IS NULL)
        RETURN;

    DECLARE @ExpectedText nvarchar(4000) = CAST(@Expected AS nvarchar(4000)), @ActualText nvarchar(4000) = CAST(@Actual AS nvarchar(4000));
    EXEC tSQLt.Fail @Message, N' Expected: <', @ExpectedText, N'> but was: <', @ActualText, N'>';
END;
GO

CREATE PROCEDURE tSQLt.AssertEqualsString
    @Expected nvarchar(max),
    @Actual nvarchar(max),
    @Message nvarchar(max) = N''
AS
BEGIN
    IF @Expected = @Actual OR (@Expected IS NULL AND @Actual IS NULL)
        RETURN;

    EXEC tSQLt.Fail @Message, N' Expected: <', @Expected, N'> but was: <', @Actual, N'>';
END;
GO

-- Apart, because Babelfish runs every statement after one that names tempdb in that database.
CREATE PROCEDURE tSQLt.Private_DescribeTempTable
    @TableName nvarchar(max)
AS
    INSERT #tSQLtColumn (Name) SELECT name FROM tempdb.sys.columns WHERE object_id = OBJECT_ID(N'tempdb..' + @TableName);
GO

-- Fills the caller's #tSQLtColumn with a table's columns, each with an expression that shows its value.
CREATE PROCEDURE tSQLt.Private_DescribeTable
    @TableName nvarchar(max)
AS
BEGIN
    IF LEFT(@TableName, 1) = N'#'
        EXEC tSQLt.Private_DescribeTempTable @TableName;
    ELSE
        INSERT #tSQLtColumn (Name) SELECT name FROM sys.columns WHERE object_id = OBJECT_ID(@TableName);

    IF NOT EXISTS (SELECT 1 FROM #tSQLtColumn)
        EXEC tSQLt.Fail N'''', @TableName, N''' does not exist';

    UPDATE #tSQLtColumn
    SET Name = QUOTENAME(Name),
        Shown = N'N' + QUOTENAME(N' ' + Name + N'=', N'''')
            + N' + COALESCE(CAST(' + QUOTENAME(Name) + N' AS nvarchar(200)) COLLATE Latin1_General_100_BIN2, N''NULL'')';
END;
GO

CREATE PROCEDURE tSQLt.AssertEqualsTable
    @Expected nvarchar(max),
    @Actual nvarchar(max),
    @Message nvarchar(max) = NULL,
    @FailMsg nvarchar(max) = N'Unexpected/missing resultset rows!'
AS
BEGIN
    CREATE TABLE #tSQLtColumn (Name nvarchar(max) COLLATE Latin1_General_100_BIN2, Shown nvarchar(max) COLLATE Latin1_General_100_BIN2);
    EXEC tSQLt.Private_DescribeTable @Expected;

    DECLARE @Columns nvarchar(max), @RowText nvarchar(max), @Differences nvarchar(max);
    SELECT @Columns = STRING_AGG(Name, N', '), @RowText = STRING_AGG(Shown, N' + ') FROM #tSQLtColumn;

    DECLARE @Sql nvarchar(max) = N'
        SELECT @Differences = STRING_AGG(CAST(Line AS nvarchar(max)), NCHAR(10))
        FROM
        (
            SELECT TOP (30) CASE WHEN SUM(tSQLtSide) > 0 THEN N''missing:'' ELSE N''unexpected:'' END + ' + @RowText + N' AS Line
            FROM
            (
                SELECT 1 AS tSQLtSide, ' + @Columns + N' FROM ' + @Expected + N'
                UNION ALL
                SELECT -1 AS tSQLtSide, ' + @Columns + N' FROM ' + @Actual + N'
            ) AS sides
            GROUP BY ' + @Columns + N'
            HAVING SUM(tSQLtSide) <> 0
            ORDER BY Line
        ) AS differences;';
    EXEC sys.sp_executesql @Sql, N'@Differences nvarchar(max) OUTPUT', @Differences = @Differences OUTPUT;

    IF @Differences IS NULL
        RETURN;

    SET @Message = CONCAT(@Message + N' ', @FailMsg, NCHAR(10), @Differences);
    EXEC tSQLt.Fail @Message;
END;
GO

CREATE PROCEDURE tSQLt.AssertEmptyTable
    @TableName nvarchar(max),
    @Message nvarchar(max) = N''
AS
BEGIN
    CREATE TABLE #tSQLtColumn (Name nvarchar(max) COLLATE Latin1_General_100_BIN2, Shown nvarchar(max) COLLATE Latin1_General_100_BIN2);
    EXEC tSQLt.Private_DescribeTable @TableName;

    DECLARE @RowText nvarchar(max) = (SELECT STRING_AGG(Shown, N' + ') FROM #tSQLtColumn), @Rows nvarchar(max);

    DECLARE @Sql nvarchar(max) = N'
        SELECT @Rows = STRING_AGG(CAST(Line AS nvarchar(max)), NCHAR(10))
        FROM (SELECT TOP (30) ' + @RowText + N' AS Line FROM ' + @TableName + N' ORDER BY Line) AS found;';
    EXEC sys.sp_executesql @Sql, N'@Rows nvarchar(max) OUTPUT', @Rows = @Rows OUTPUT;

    IF @Rows IS NULL
        RETURN;

    SET @Message = CONCAT(@Message, N' ', @TableName, N' was not empty:', NCHAR(10), @Rows);
    EXEC tSQLt.Fail @Message;
END;
GO

CREATE PROCEDURE tSQLt.ExpectException
    @ExpectedMessage nvarchar(max) = NULL,
    @ExpectedSeverity int = NULL,
    @ExpectedState int = NULL,
    @Message nvarchar(max) = NULL,
    @ExpectedMessagePattern nvarchar(max) = NULL,
    @ExpectedErrorNumber int = NULL
AS
BEGIN
    SET @Message = COALESCE(@Message, N'');
    EXEC tSQLt.Private_Tell N'ExpectException', @Message;
    EXEC tSQLt.Private_Tell N'Message', @ExpectedMessage;
    EXEC tSQLt.Private_Tell N'Severity', @ExpectedSeverity;
    EXEC tSQLt.Private_Tell N'State', @ExpectedState;
    EXEC tSQLt.Private_Tell N'Pattern', @ExpectedMessagePattern;
    EXEC tSQLt.Private_Tell N'Number', @ExpectedErrorNumber;
END;
GO
