-- Cleans and packs the records that er_internal.JobRecord lacks. Batch 1 counts the frequencies that later ones reuse.
CREATE PROCEDURE er_internal.PackRecords
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_UnpackedRecord (RecordKey int NOT NULL PRIMARY KEY, SourceId int NOT NULL);
    CREATE TABLE #er_RawTriple (RecordKey int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_RawValue (ValueId bigint NOT NULL PRIMARY KEY, PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_CleanValue (ValueId bigint NOT NULL PRIMARY KEY, Slot int NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL, Hash bigint NULL);
    CREATE TABLE #er_PackedRecord (RecordKey int NOT NULL PRIMARY KEY, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_UnpackedRecord (RecordKey, SourceId)
    SELECT s.RecordKey, s.SourceId
    FROM er_internal.JobScope AS s
    WHERE s.JobId = @JobId AND NOT EXISTS (SELECT 1 FROM er_internal.JobRecord AS r WHERE r.JobId = @JobId AND r.RecordKey = s.RecordKey);

    INSERT #er_RawTriple WITH (TABLOCK) (RecordKey, ValueId)
    SELECT t.RecordKey, t.ValueId
    FROM #er_UnpackedRecord AS r
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey
    OPTION (RECOMPILE);

    -- A first run on tables needs every value, so it need not look which.
    DECLARE @NeedsAll bit = IIF(@Batch = 1 AND NOT EXISTS (SELECT 1 FROM er_internal.JobNode WHERE JobId = @JobId), 1, 0);

    INSERT #er_RawValue (ValueId, PredicateId, Text)
    SELECT v.ValueId, v.PredicateId, LEFT(v.Text, 4000)
    FROM er_internal.JobSource AS js
    JOIN er_internal.Value AS v ON v.SourceId = js.SourceId
    WHERE js.JobId = @JobId AND (@NeedsAll = 1 OR v.ValueId IN (SELECT ValueId FROM #er_RawTriple))
    OPTION (RECOMPILE);

    EXEC er_internal.CleanValues @JobId;

    INSERT er_internal.MissingValue (JobId, ValueId)
    SELECT @JobId, c.ValueId
    FROM #er_CleanValue AS c
    WHERE c.Text IS NULL
        AND c.ValueId > 0
        AND NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS m WHERE m.JobId = @JobId AND m.ValueId = c.ValueId);

    IF @Batch = 1
    BEGIN
        EXEC er_internal.MendRareSlips @JobId;
        EXEC er_internal.CountFrequencies @JobId;
    END;

    EXEC er_internal.PackValues @JobId;

    INSERT er_internal.JobRecord (JobId, RecordKey, SourceId, Batch, Fingerprint, Packed)
    SELECT @JobId, r.RecordKey, r.SourceId, @Batch, er_internal.Hash(COALESCE(p.Packed, N'')), COALESCE(p.Packed, N'')
    FROM #er_UnpackedRecord AS r
    LEFT JOIN #er_PackedRecord AS p ON p.RecordKey = r.RecordKey;

    EXEC er_internal.ReadConstraints @JobId, @Batch;
END;
