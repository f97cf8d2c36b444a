-- Creates or refreshes a view of a source's rows, each with its EntityId, EntitySize and IsBest.
CREATE PROCEDURE er.CreateRecordView
    @Job nvarchar(4000),
    @View nvarchar(4000),         -- As schema.name. It is created with the caller's own rights.
    @Source nvarchar(4000) = NULL -- Needed when the job has several.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.PublishedSource WHERE JobId = @JobId)
        EXEC er_internal.Fail 51311, N'The job {0} has published nothing, so its columns are not known. Call er.Resolve first.', @Job;

    DECLARE @SourceId int, @Sources int;
    SELECT @SourceId = MIN(p.SourceId), @Sources = COUNT(*)
    FROM er_internal.PublishedSource AS p
    JOIN er_internal.Source AS s ON s.SourceId = p.SourceId AND s.Kind = N'Table'
    WHERE p.JobId = @JobId AND p.Source = COALESCE(@Source, p.Source);

    IF @Sources <> 1
        EXEC er_internal.Fail 51656, N'@Source must name one of the tables of the job {0}, which er.JobSources lists, not {1}.', @Job, @Source;

    SET @Source = (SELECT Name FROM er_internal.Source WHERE SourceId = @SourceId);

    -- The view's columns before ER's own. A name that is taken ends in its number.
    CREATE TABLE #er_RecordColumn (Place int NOT NULL PRIMARY KEY, Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL, Expression nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_RecordFrom (FromSql nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL);

    DECLARE @EntitiesSql nvarchar(max) = N'e.Job = N' + QUOTENAME(@Job, N'''') + N' AND e.Source = N' + QUOTENAME(@Source, N'''');

    IF EXISTS (SELECT 1 FROM er.SourceTables WHERE Source = @Source)
        EXEC er_internal.JoinRecordsToTable @Source, @EntitiesSql;
    ELSE
        EXEC er_internal.JoinRecordsToTriples @SourceId, @EntitiesSql;

    DECLARE @QuerySql nvarchar(max) = N'SELECT', @Place int = (SELECT MIN(Place) FROM #er_RecordColumn);

    WHILE @Place IS NOT NULL
    BEGIN
        SELECT @QuerySql += NCHAR(10) + N'    ' + c.Expression + N' AS ' + QUOTENAME(
            CASE
                WHEN LOWER(c.Name) IN (N'entityid', N'entitysize', N'isbest')
                    OR EXISTS (SELECT 1 FROM #er_RecordColumn AS earlier WHERE earlier.Place < c.Place AND LOWER(earlier.Name) = LOWER(c.Name))
                    THEN CONCAT(LEFT(c.Name, 120), N' (', c.Place, N')')
                ELSE c.Name
            END) + N','
        FROM #er_RecordColumn AS c
        WHERE c.Place = @Place;

        SET @Place = (SELECT MIN(Place) FROM #er_RecordColumn WHERE Place > @Place);
    END;

    SELECT @QuerySql += NCHAR(10) + N'    e.EntityId, e.EntitySize, e.IsBest' + NCHAR(10) + FromSql FROM #er_RecordFrom;
    EXEC er_internal.CreateUserView @View, N'er.CreateRecordView', @QuerySql;
END;
