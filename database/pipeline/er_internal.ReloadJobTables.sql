-- The Load step of er.Resolve with @Reload = 1: reads each table again as it was last loaded.
CREATE PROCEDURE er_internal.ReloadJobTables
    @Job nvarchar(128),
    @JobId int,
    @RunId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Tables TABLE
    (
        Place int NOT NULL PRIMARY KEY,
        Source nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL,
        TableName nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        IdColumn nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL,
        ForeignKeys bit NOT NULL
    );

    INSERT @Tables (Place, Source, TableName, IdColumn, ForeignKeys)
    SELECT
        ROW_NUMBER() OVER (ORDER BY js.Position), s.Name, t.TableName, t.IdColumn,
        CASE WHEN EXISTS (SELECT 1 FROM er_internal.ForeignKey AS f WHERE f.SourceId = s.SourceId) THEN 1 ELSE 0 END
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    LEFT JOIN er.SourceTables AS t ON t.Source = s.Name
    WHERE js.JobId = @JobId;

    DECLARE @Count int = @@ROWCOUNT, @Place int = 1, @Message nvarchar(2000);
    DECLARE @Source nvarchar(128), @Table nvarchar(4000), @IdColumn nvarchar(4000), @ForeignKeys bit;

    IF NOT EXISTS (SELECT 1 FROM @Tables WHERE TableName IS NOT NULL)
        EXEC er_internal.Fail 51655, N'The job {0} has no table to read again. Files, graphs and temporary tables are loaded by name.', @Job;

    EXEC er_internal.BeginStep @JobId, @RunId, N'Load';

    WHILE @Place <= @Count
    BEGIN
        SELECT @Source = Source, @Table = TableName, @IdColumn = IdColumn, @ForeignKeys = ForeignKeys FROM @Tables WHERE Place = @Place;
        SET @Message = CONCAT(@Source, N' is used as last loaded: it came from a file, a graph or a temporary table.');

        IF @Table IS NULL
            EXEC er_internal.Say @Message;
        ELSE
            EXEC er.LoadTable @Source, @Table, @IdColumn, @ForeignKeys;

        SET @Place += 1;
    END;

    DECLARE @Rows bigint = (SELECT SUM(Records) FROM er.Sources WHERE Source IN (SELECT Source FROM @Tables WHERE TableName IS NOT NULL));
    EXEC er_internal.EndStep @JobId, @RunId, N'Load', @Rows;
END;
