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

    CREATE TABLE #er_GoldenColumn (Place int NOT NULL PRIMARY KEY, Expression nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);
    EXEC er_internal.ListGoldenColumns @JobId;

    DECLARE @ColumnsSql nvarchar(max) = N'', @Place int = 1;

    WHILE EXISTS (SELECT 1 FROM #er_GoldenColumn WHERE Place = @Place)
    BEGIN
        SET @ColumnsSql += N',' + NCHAR(10) + N'    ' + (SELECT Expression FROM #er_GoldenColumn WHERE Place = @Place);
        SET @Place += 1;
    END;

    DECLARE @QuotedJob nvarchar(max) = N'N' + QUOTENAME(@Job, N'''');
    DECLARE @QuerySql nvarchar(max) = N'SELECT
    e.EntityId' + @ColumnsSql + N'
FROM (SELECT DISTINCT EntityId FROM er.Entities WHERE Job = ' + @QuotedJob + N') AS e
LEFT JOIN er.GoldenValues AS g ON g.Job = ' + @QuotedJob + N' AND g.EntityId = e.EntityId
GROUP BY e.EntityId;';

    EXEC er_internal.CreateUserView @View, N'er.CreateGoldenView', @QuerySql;
END;
