-- Fills the caller's #er_ProbeMatch for the records to look up (the probes) in its #er_RawTriple and #er_RawValue.
-- They are cleaned, packed, keyed and scored by the steps of a run, so a pair gets the score that a run would give it.
CREATE PROCEDURE er_internal.MatchProbes
    @JobId int,
    @JoinsSourceId int,
    @Top int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_CleanValue (ValueId bigint NOT NULL, Slot int NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL, Hash bigint NULL);
    CREATE TABLE #er_PackedRecord (RecordKey int NOT NULL, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeCandidate (ProbeKey int NOT NULL, RecordKey int NOT NULL);
    CREATE TABLE #er_ProbePattern (ProbeKey int NOT NULL, RecordKey int NOT NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_Pattern (PatternId int NOT NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_PatternOdds (PatternId int NOT NULL, Odds float NOT NULL, Penalty float NULL);

    DECLARE @Layout nvarchar(32), @Records int, @LargestBlock int;

    SELECT @Layout = p.Layout, @Records = p.Records, @LargestBlock = l.LargestBlock
    FROM er_internal.JobProfile AS p
    JOIN er_internal.TokenBlockLimit AS l ON l.JobId = p.JobId
    WHERE p.JobId = @JobId;

    EXEC er_internal.CleanValues @JobId;
    EXEC er_internal.PackValues @JobId;
    EXEC er_internal.FindProbeCandidates @JobId, @Layout, @Records, @LargestBlock;

    INSERT #er_ProbePattern (ProbeKey, RecordKey, Pattern)
    SELECT c.ProbeKey, c.RecordKey, er_internal.ComparePair(r.Packed, probe.Packed, @Layout)
    FROM #er_ProbeCandidate AS c
    JOIN #er_PackedRecord AS probe ON probe.RecordKey = c.ProbeKey
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey;

    IF @@ROWCOUNT = 0
        RETURN;

    INSERT #er_Pattern (PatternId, Pattern)
    SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), Pattern FROM #er_ProbePattern GROUP BY Pattern;

    EXEC er_internal.ScorePatterns @JobId;
    EXEC er_internal.RankProbeEntities @JobId, @JoinsSourceId, @Top;
END;
