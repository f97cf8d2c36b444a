-- Replaces the caller's #er_ChangedRecord by its #er_StagedRecord, and clears what er_internal.StoreGraph would write for them.
CREATE PROCEDURE er_internal.StoreRecords
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Version int = (SELECT Version FROM er_internal.Source WHERE SourceId = @SourceId);

    DELETE r FROM er_internal.Record AS r JOIN #er_ChangedRecord AS c ON c.RecordKey = r.RecordKey WHERE r.SourceId = @SourceId;
    DELETE r FROM er_internal.Relation AS r JOIN #er_ChangedRecord AS c ON c.RecordKey = r.RecordKey WHERE r.SourceId = @SourceId;
    DELETE er_internal.Tag WHERE SourceId = @SourceId;
    DELETE er_internal.LongIri WHERE SourceId = @SourceId;

    INSERT er_internal.Record (SourceId, RecordKey, RecordId, Version, ContentHash)
    SELECT @SourceId, s.RecordKey, s.RecordId, @Version, s.ContentHash
    FROM #er_StagedRecord AS s
    JOIN #er_ChangedRecord AS c ON c.RecordKey = s.RecordKey;
END;
