-- Fills the caller's #er_StagedRecord from its #er_StagedId: a known id keeps its key, and a new one gets the next.
CREATE PROCEDURE er_internal.StageRecords
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_StagedRecord (RecordKey, RecordId, IsNew, ContentHash, HasSameHash)
    SELECT r.RecordKey, r.RecordId, 0, s.ContentHash, IIF(r.ContentHash = s.ContentHash, 1, 0)
    FROM #er_StagedId AS s
    JOIN er_internal.Record AS r ON r.SourceId = @SourceId AND r.RecordId = s.RecordId;

    DECLARE @Known bigint = ROWCOUNT_BIG();
    DECLARE @New bigint = (SELECT COUNT_BIG(*) FROM #er_StagedId) - @Known, @Base bigint;
    IF @New = 0
        RETURN;

    EXEC er_internal.ReserveKeys N'Record', @New, @Base OUTPUT;

    INSERT #er_StagedRecord (RecordKey, RecordId, IsNew, ContentHash, HasSameHash)
    SELECT @Base + ROW_NUMBER() OVER (ORDER BY s.RecordId), s.RecordId, 1, s.ContentHash, 0
    FROM #er_StagedId AS s
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.Record AS r WHERE r.SourceId = @SourceId AND r.RecordId = s.RecordId);
END;
