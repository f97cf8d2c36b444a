-- Makes a source hold exactly what is in the caller's #er_Staged tables, writing only what changed.
-- A new source has no id yet. Literals must be distinct.
CREATE PROCEDURE er_internal.StoreSource
    @Source nvarchar(128),
    @Kind nvarchar(10),
    @IdColumns nvarchar(4000),
    @Stamp nvarchar(max),
    @SourceId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ChangedRecord (RecordKey int NOT NULL PRIMARY KEY);

    IF @Kind = N'Graph'
        EXEC er_internal.FindChangedNodes @SourceId;
    ELSE
        INSERT #er_ChangedRecord (RecordKey) SELECT DISTINCT RecordKey FROM er_internal.Relation WHERE SourceId = @SourceId;

    EXEC er_internal.FindChangedRecords @SourceId;

    DECLARE @IsChanged bit;
    EXEC er_internal.FindChangedSchema @SourceId, @Kind, @IsChanged OUTPUT;

    -- A job may be running on a source that has not changed.
    IF @IsChanged = 0 AND NOT EXISTS (SELECT 1 FROM #er_ChangedRecord)
    BEGIN
        UPDATE er_internal.Source SET LoadedAt = SYSUTCDATETIME(), IdColumns = @IdColumns, Stamp = @Stamp WHERE SourceId = @SourceId;
        RETURN;
    END;

    DECLARE @Literals bigint = (SELECT COUNT_BIG(*) FROM #er_StagedLiteral), @ValueBase bigint;
    EXEC er_internal.ReserveKeys N'Value', @Literals, @ValueBase OUTPUT;

    BEGIN TRANSACTION;
    EXEC er_internal.AwaitRuns @Source;

    IF @SourceId IS NULL
    BEGIN
        INSERT er_internal.Source (Name, Kind, Version) VALUES (@Source, @Kind, 0);
        SET @SourceId = SCOPE_IDENTITY();
    END;

    UPDATE er_internal.Source
    SET Kind = @Kind, Version = Version + 1, LoadedAt = SYSUTCDATETIME(), IdColumns = @IdColumns, Stamp = @Stamp
    WHERE SourceId = @SourceId;

    EXEC er_internal.StoreSchema @SourceId;
    EXEC er_internal.StoreRecords @SourceId;
    EXEC er_internal.StoreLiterals @SourceId, @ValueBase;

    IF @Kind = N'Graph'
        EXEC er_internal.StoreGraph @SourceId;

    COMMIT;
END;
