-- Puts in er_internal.StaleRecord the records that changed or went, and those of any batch that a failed run left half done.
CREATE PROCEDURE er_internal.MarkStaleRecords
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LastBatch int = (SELECT LastBatch FROM er_internal.Job WHERE JobId = @JobId);

    CREATE TABLE #er_ForgottenRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Fingerprint bigint NOT NULL);

    INSERT #er_ForgottenRecord (RecordKey, SourceId, Fingerprint)
    SELECT w.RecordKey, w.SourceId, w.Fingerprint
    FROM er_internal.JobRecord AS w
    JOIN er_internal.JobSource AS js ON js.JobId = w.JobId AND js.SourceId = w.SourceId
    LEFT JOIN er_internal.Record AS r ON r.RecordKey = w.RecordKey
    WHERE w.JobId = @JobId AND (r.RecordKey IS NULL OR r.Version > js.SourceVersion OR w.Batch > @LastBatch);

    SET @Rows = ROWCOUNT_BIG();
    IF @Rows = 0
        RETURN;

    -- An exact copy was paired with its original alone, so it must be compared afresh.
    INSERT #er_ForgottenRecord (RecordKey, SourceId, Fingerprint)
    SELECT w.RecordKey, w.SourceId, w.Fingerprint
    FROM er_internal.JobRecord AS w
    WHERE w.JobId = @JobId
        AND EXISTS (SELECT 1 FROM #er_ForgottenRecord AS f WHERE f.SourceId = w.SourceId AND f.Fingerprint = w.Fingerprint)
        AND NOT EXISTS (SELECT 1 FROM #er_ForgottenRecord AS f WHERE f.RecordKey = w.RecordKey);

    UPDATE er_internal.JobRecord
    SET Batch = @LastBatch + 1
    WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #er_ForgottenRecord);
END;
