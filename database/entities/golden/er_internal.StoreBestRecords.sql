-- Replaces the best records of the caller's #er_FormerMember by its #er_PublishBest, writing only the rows that differ.
CREATE PROCEDURE er_internal.StoreBestRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE b
    FROM er_internal.BestRecord AS b WITH (TABLOCKX)
    WHERE b.JobId = @JobId
        AND b.EntityId IN (SELECT EntityId FROM #er_FormerMember)
        AND NOT EXISTS (SELECT 1 FROM #er_PublishBest AS p WHERE p.EntityId = b.EntityId AND p.RecordKey = b.RecordKey AND p.Records = b.Records);

    INSERT er_internal.BestRecord WITH (TABLOCKX) (JobId, EntityId, RecordKey, Records)
    SELECT @JobId, p.EntityId, p.RecordKey, p.Records
    FROM #er_PublishBest AS p
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.BestRecord AS b WHERE b.JobId = @JobId AND b.EntityId = p.EntityId);
END;
