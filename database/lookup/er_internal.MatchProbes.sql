-- Fills the caller's #er_ProbeMatch for the records to look up (the probes) in its #er_RawTriple and #er_RawValue.
-- They are cleaned, packed, keyed and scored by the functions of a run, so a pair gets the score that a run would give it.
CREATE PROCEDURE er_internal.MatchProbes
    @JobId int,
    @JoinsSourceId int,
    @Top int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_PackedRecord (RecordKey int NOT NULL, Packed nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_ProbeRule
    (
        ProbeKey int NOT NULL,
        RuleId int NOT NULL,
        Kind nvarchar(10) COLLATE Latin1_General_100_BIN2 NOT NULL,
        ValueHash bigint NOT NULL,
        PartitionHash bigint NOT NULL
    );
    CREATE TABLE #er_ProbeCandidate (ProbeKey int NOT NULL, RecordKey int NOT NULL);
    CREATE TABLE #er_ProbeOdds
    (
        ProbeKey int NOT NULL,
        RecordKey int NOT NULL,
        SourceId int NOT NULL,
        HasRivals bit NOT NULL,
        Odds float NOT NULL,
        IsBarred bit NOT NULL,
        IsIdentified bit NOT NULL,
        -- What answers add to the log-odds.
        Taught float NULL
    );

    DECLARE @Layout nvarchar(32), @Records int, @LargestBlock int;

    SELECT @Layout = p.Layout, @Records = p.Records, @LargestBlock = l.LargestBlock
    FROM er_internal.JobProfile AS p
    JOIN er_internal.TokenBlockLimit AS l ON l.JobId = p.JobId
    WHERE p.JobId = @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId)
        EXEC er_internal.ReadProbeConstraints @JobId;

    EXEC er_internal.PackProbes @JobId;
    EXEC er_internal.FindProbeCandidates @JobId, @Layout, @Records, @LargestBlock;
    EXEC er_internal.ScoreProbes @JobId, @JoinsSourceId, @Layout, @Records;
    EXEC er_internal.RankProbeEntities @JobId, @JoinsSourceId, @Top;
END;
