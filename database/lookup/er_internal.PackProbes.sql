-- Fills the caller's #er_PackedRecord from its #er_RawTriple and #er_RawValue.
CREATE PROCEDURE er_internal.PackProbes
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Stored before it is used, because SQL Server would clean a value again for each use.
    CREATE TABLE #er_ProbeValue (ValueId bigint NOT NULL, Slot int NOT NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    IF EXISTS (SELECT 1 FROM er_internal.PropertyProfile WHERE JobId = @JobId AND COALESCE(MonthId, LongitudeId) IS NOT NULL)
        EXEC er_internal.JoinSplitValues @JobId;

    INSERT #er_ProbeValue (ValueId, Slot, Text)
    SELECT v.ValueId, c.Slot, c.Text FROM #er_RawValue AS v CROSS APPLY er_internal.CleanedValue(@JobId, v.PredicateId, v.Text) AS c;

    INSERT #er_PackedRecord (RecordKey, Packed)
    SELECT t.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N''))
    FROM #er_ProbeValue AS v
    CROSS APPLY er_internal.PackedValue(@JobId, v.Slot, v.Text) AS f
    JOIN #er_RawTriple AS t ON t.ValueId = v.ValueId
    GROUP BY t.RecordKey;
END;
