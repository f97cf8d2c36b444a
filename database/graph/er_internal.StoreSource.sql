-- Makes a source hold exactly the caller's #StagedPredicate, #StagedRecord and #StagedLiteral, writing only what changed.
-- A new source has no id yet. Literals must be distinct.
CREATE PROCEDURE er_internal.StoreSource
    @Source nvarchar(128),
    @Kind nvarchar(10),
    @SourceId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #ChangedRecord (RecordKey int NOT NULL PRIMARY KEY);

    IF @Kind = N'Graph'
        EXEC er_internal.FindChangedNodes @SourceId;
    ELSE
        INSERT #ChangedRecord (RecordKey) SELECT DISTINCT RecordKey FROM er_internal.Relation WHERE SourceId = @SourceId;

    EXEC er_internal.FindChangedRecords @SourceId;

    DECLARE @Literals bigint = (SELECT COUNT_BIG(*) FROM #StagedLiteral), @ValueBase bigint;
    EXEC er_internal.ReserveKeys N'Value', @Literals, @ValueBase OUTPUT;

    BEGIN TRANSACTION;

    IF @SourceId IS NULL
    BEGIN
        INSERT er_internal.Source (Name, Kind, Version) VALUES (@Source, @Kind, 0);
        SET @SourceId = SCOPE_IDENTITY();
    END;

    DECLARE @Version int = (SELECT Version FROM er_internal.Source WHERE SourceId = @SourceId);
    IF EXISTS (SELECT 1 FROM #ChangedRecord)
        SET @Version += 1;

    UPDATE er_internal.Source SET Kind = @Kind, Version = @Version, LoadedAt = SYSUTCDATETIME() WHERE SourceId = @SourceId;

    DELETE er_internal.Predicate WHERE SourceId = @SourceId;

    INSERT er_internal.Predicate (SourceId, PredicateId, Name, Position)
    SELECT @SourceId, PredicateId, Name, Position FROM #StagedPredicate;

    DELETE r
    FROM er_internal.Record AS r
    JOIN #ChangedRecord AS c ON c.RecordKey = r.RecordKey;

    INSERT er_internal.Record (SourceId, RecordKey, RecordId, Version)
    SELECT @SourceId, s.RecordKey, s.RecordId, @Version
    FROM #StagedRecord AS s
    JOIN #ChangedRecord AS c ON c.RecordKey = s.RecordKey;

    EXEC er_internal.StoreLiterals @SourceId, @ValueBase;

    -- These go even when a table is loaded, since the source may have been a graph.
    DELETE r FROM er_internal.Relation AS r JOIN #ChangedRecord AS c ON c.RecordKey = r.RecordKey WHERE r.SourceId = @SourceId;
    DELETE er_internal.Tag WHERE SourceId = @SourceId;
    DELETE er_internal.LongIri WHERE SourceId = @SourceId;

    IF @Kind = N'Graph'
        EXEC er_internal.StoreGraph @SourceId;

    COMMIT;
END;
