-- Fills the caller's #er_UnsettledRecord. A graph's IRIs, and ids declared to be keys, are believed.
CREATE PROCEDURE er_internal.FindUnsettledRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE v
    SET Hash = sketch.Hash, Sketch = sketch.Sketch, Text = NULL
    FROM er_internal.DecidedValue AS v
    CROSS APPLY er_internal.ValueSketch(v.Text) AS sketch
    WHERE v.JobId = @JobId AND v.Text IS NOT NULL;

    INSERT #er_UnsettledRecord (DecidedKey, SourceId, RecordId, SeenVersion, Ids, HolderKey, FoundKey)
    SELECT d.DecidedKey, d.SourceId, d.RecordId, d.SeenVersion, ids.Value, r.RecordKey, CASE WHEN ids.Value = N'Keys' THEN r.RecordKey END
    FROM er_internal.UnfollowedRecord AS d
    CROSS APPLY er_internal.OptionValue(@JobId, N'Ids', d.SourceId, NULL) AS ids
    LEFT JOIN er_internal.Record AS r ON r.SourceId = d.SourceId AND r.RecordId = d.RecordId
    WHERE d.JobId = @JobId AND d.Kind = N'Table' AND d.SeenVersion IS NOT NULL AND (r.RecordKey IS NULL OR r.Version > d.SeenVersion);

    UPDATE #er_UnsettledRecord
    SET Ids = N'Counted'
    WHERE Ids = N'Auto'
        AND SourceId IN
        (
            SELECT SourceId
            FROM er_internal.Record
            WHERE SourceId IN (SELECT SourceId FROM #er_UnsettledRecord)
            GROUP BY SourceId
            HAVING MIN(COALESCE(TRY_CAST(RecordId AS bigint), -1)) >= 0 AND MAX(COALESCE(TRY_CAST(RecordId AS bigint), -1)) <= COUNT(*)
        );
END;
