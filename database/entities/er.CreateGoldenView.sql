-- Creates or refreshes a view with a row for each entity and a column for each property, for reporting tools.
CREATE PROCEDURE er.CreateGoldenView
    @Job nvarchar(4000),
    @View nvarchar(4000) -- As schema.name. It is created with the caller's own rights.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.PublishedSource WHERE JobId = @JobId)
        EXEC er_internal.Fail 51311, N'The job {0} has published nothing, so its columns are not known. Call er.Resolve first.', @Job;

    DECLARE @Schema sysname = COALESCE(PARSENAME(@View, 2), N'dbo'), @Name sysname = PARSENAME(@View, 1);
    IF @Name IS NULL OR LEFT(@Name, 1) = N'#' OR PARSENAME(@View, 3) IS NOT NULL
        OR SCHEMA_ID(@Schema) IS NULL OR LOWER(@Schema) IN (N'er', N'er_internal')
        EXEC er_internal.Fail 51312, N'@View must be a name in one of your own schemas of this database, not {0}.', @View;

    DECLARE @QuotedName nvarchar(600) = QUOTENAME(@Schema) + N'.' + QUOTENAME(@Name);
    DECLARE @ObjectId int = OBJECT_ID(@QuotedName), @MarkSql nvarchar(100) = N'/* Made by er.CreateGoldenView. */';

    IF @ObjectId IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM sys.sql_modules WHERE object_id = @ObjectId AND CHARINDEX(@MarkSql, definition) > 0)
        EXEC er_internal.Fail 51313, N'{0} already exists, and er.CreateGoldenView did not make it.', @View;

    CREATE TABLE #er_GoldenColumn (Place int NOT NULL PRIMARY KEY, Expression nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);
    EXEC er_internal.ListGoldenColumns @JobId;

    DECLARE @ColumnsSql nvarchar(max) = N'', @Place int = 1;

    WHILE EXISTS (SELECT 1 FROM #er_GoldenColumn WHERE Place = @Place)
    BEGIN
        SET @ColumnsSql += N',' + NCHAR(10) + N'    ' + (SELECT Expression FROM #er_GoldenColumn WHERE Place = @Place);
        SET @Place += 1;
    END;

    -- ALTER keeps the grants on the view.
    DECLARE @QuotedJob nvarchar(max) = N'N' + QUOTENAME(@Job, N'''');
    DECLARE @Sql nvarchar(max) = CASE WHEN @ObjectId IS NULL THEN N'CREATE' ELSE N'ALTER' END + N' VIEW ' + @QuotedName + N'
AS
' + @MarkSql + N'
SELECT
    e.EntityId' + @ColumnsSql + N'
FROM (SELECT DISTINCT EntityId FROM er.Entities WHERE Job = ' + @QuotedJob + N') AS e
LEFT JOIN er.GoldenValues AS g ON g.Job = ' + @QuotedJob + N' AND g.EntityId = e.EntityId
GROUP BY e.EntityId;';

    EXEC sys.sp_executesql @Sql;
END;
