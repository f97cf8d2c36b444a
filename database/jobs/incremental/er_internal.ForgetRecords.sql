-- Removes the work rows of the records that changed or went, and of any batch that a failed run left half done.
CREATE PROCEDURE er_internal.ForgetRecords
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LastBatch int = (SELECT LastBatch FROM er_internal.Job WHERE JobId = @JobId);

    CREATE TABLE #ForgottenRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL, Fingerprint bigint NOT NULL);

    INSERT #ForgottenRecord (RecordKey, SourceId, Fingerprint)
    SELECT w.RecordKey, w.SourceId, w.Fingerprint
    FROM er_internal.JobRecord AS w
    JOIN er_internal.JobSource AS js ON js.JobId = w.JobId AND js.SourceId = w.SourceId
    LEFT JOIN er_internal.Record AS r ON r.RecordKey = w.RecordKey
    WHERE w.JobId = @JobId AND (r.RecordKey IS NULL OR r.Version > js.SourceVersion OR w.Batch > @LastBatch);

    SET @Rows = ROWCOUNT_BIG();
    IF @Rows = 0
        RETURN;

    -- An exact copy was paired with its original alone, so it must be compared afresh.
    INSERT #ForgottenRecord (RecordKey, SourceId, Fingerprint)
    SELECT w.RecordKey, w.SourceId, w.Fingerprint
    FROM er_internal.JobRecord AS w
    WHERE w.JobId = @JobId
        AND EXISTS (SELECT 1 FROM #ForgottenRecord AS f WHERE f.SourceId = w.SourceId AND f.Fingerprint = w.Fingerprint)
        AND NOT EXISTS (SELECT 1 FROM #ForgottenRecord AS f WHERE f.RecordKey = w.RecordKey);

    DELETE er_internal.ClusterMember
    WHERE JobId = @JobId
        AND ClusterKey IN
        (
            SELECT m.ClusterKey
            FROM #ForgottenRecord AS f
            JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = f.RecordKey
        );

    DELETE er_internal.PairScore WHERE JobId = @JobId AND LeftKey IN (SELECT RecordKey FROM #ForgottenRecord);
    DELETE er_internal.PairScore WHERE JobId = @JobId AND RightKey IN (SELECT RecordKey FROM #ForgottenRecord);
    DELETE er_internal.CandidatePair WHERE JobId = @JobId AND LeftKey IN (SELECT RecordKey FROM #ForgottenRecord);
    DELETE er_internal.CandidatePair WHERE JobId = @JobId AND RightKey IN (SELECT RecordKey FROM #ForgottenRecord);
    DELETE er_internal.TokenKey WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #ForgottenRecord);

    EXEC er_internal.ForgetPlaceholders @JobId;

    -- Last, because it is how a run after a failure finds these records again.
    DELETE er_internal.JobRecord WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #ForgottenRecord);
END;
