-- Fills the caller's #er_TruthRow. The columns are LeftId and RightId, and perhaps LeftSource, RightSource and IsMatch,
-- in any case and with or without underscores. A table of just two columns may call them anything.
CREATE PROCEDURE er_internal.StageTruthRows
    @Table nvarchar(4000),
    @NeedsIsMatch bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TableColumn
    (
        Position int NOT NULL PRIMARY KEY,
        Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TypeName nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        KeyPosition int NULL,
        Expression nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );

    DECLARE @QuotedName nvarchar(600), @ObjectId int, @IsTemporary bit;
    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT, @IsTemporary OUTPUT;
    EXEC er_internal.DescribeColumns @ObjectId, @IsTemporary;

    DECLARE @LeftSourceSql nvarchar(1000), @LeftIdSql nvarchar(1000), @IsMatchSql nvarchar(1000);
    DECLARE @RightSourceSql nvarchar(1000), @RightIdSql nvarchar(1000);

    UPDATE #er_TableColumn SET Name = LOWER(REPLACE(Name, N'_', N''));

    SELECT @LeftSourceSql = Expression FROM #er_TableColumn WHERE Name = N'leftsource';
    SELECT @RightSourceSql = Expression FROM #er_TableColumn WHERE Name = N'rightsource';
    SELECT @LeftIdSql = Expression FROM #er_TableColumn WHERE Name = N'leftid';
    SELECT @RightIdSql = Expression FROM #er_TableColumn WHERE Name = N'rightid';
    SELECT @IsMatchSql = Expression FROM #er_TableColumn WHERE Name = N'ismatch';

    IF @NeedsIsMatch = 1 AND (@LeftIdSql IS NULL OR @RightIdSql IS NULL OR @IsMatchSql IS NULL)
        EXEC er_internal.Fail 51132, N'{0} must have the columns LeftId, RightId and IsMatch.', @Table;

    IF (@LeftIdSql IS NULL OR @RightIdSql IS NULL) AND (SELECT COUNT(*) FROM #er_TableColumn) = 2
    BEGIN
        SELECT TOP (1) @LeftIdSql = Expression FROM #er_TableColumn ORDER BY Position;
        SELECT TOP (1) @RightIdSql = Expression FROM #er_TableColumn ORDER BY Position DESC;
    END;

    IF @LeftIdSql IS NULL OR @RightIdSql IS NULL
        EXEC er_internal.Fail 51132, N'{0} must have the columns LeftId and RightId, or just two columns of ids.', @Table;

    DECLARE @Sql nvarchar(max) =
        CAST(N'INSERT #er_TruthRow (RowNumber, LeftSource, LeftId, RightSource, RightId, IsMatch) ' AS nvarchar(max))
        + N'SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), '
        + COALESCE(N'LEFT(' + @LeftSourceSql + N', 129)', N'NULL') + N', LEFT(' + @LeftIdSql + N', 801), '
        + COALESCE(N'LEFT(' + @RightSourceSql + N', 129)', N'NULL') + N', LEFT(' + @RightIdSql + N', 801), '
        + COALESCE(N'LEFT(' + @IsMatchSql + N', 100)', N'1') + N' FROM ' + @QuotedName + N' AS t;';
    EXEC sys.sp_executesql @Sql;

    DECLARE @BadLabel nvarchar(100) = (SELECT MIN(IsMatch) FROM #er_TruthRow WHERE IsMatch NOT IN (N'0', N'1'));

    IF @BadLabel IS NOT NULL OR EXISTS (SELECT 1 FROM #er_TruthRow WHERE IsMatch IS NULL)
        EXEC er_internal.Fail 51134, N'IsMatch must be 0 or 1, not {0}.', @BadLabel;
END;
