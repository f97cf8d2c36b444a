-- The default blocker: pairs the records of a batch that share a rare value or word, or a rare combination of them.
-- Crowded blocks get a Sorted Neighborhood pass instead. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.BlockByRareTokens
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ExactCopy (RecordKey int NOT NULL PRIMARY KEY, OriginalKey int NOT NULL);
    -- Most blocks have two records, which their least and greatest SourceId * 2^32 + RecordKey name. Only the others list their members.
    CREATE TABLE #er_TokenBlock (KeyHash bigint NOT NULL PRIMARY KEY, Size int NOT NULL, Least bigint NOT NULL, Greatest bigint NOT NULL);
    CREATE TABLE #er_TokenBlockMember (KeyHash bigint NOT NULL, RecordKey int NOT NULL, SourceId int NOT NULL, Batch int NOT NULL, Size int NOT NULL);
    CREATE TABLE #er_TokenPair (LeftKey int NOT NULL, RightKey int NOT NULL, Weight int NOT NULL);

    EXEC er_internal.FindExactCopies @JobId, @Batch;
    EXEC er_internal.BuildTokenBlocks @JobId, @Batch;
    EXEC er_internal.PairTokenBlocks @JobId, @Batch;

    INSERT #er_TokenPair (LeftKey, RightKey, Weight)
    SELECT IIF(OriginalKey < RecordKey, OriginalKey, RecordKey), IIF(OriginalKey < RecordKey, RecordKey, OriginalKey), 0 FROM #er_ExactCopy;

    INSERT er_internal.CandidatePair (JobId, LeftKey, RightKey)
    SELECT @JobId, p.LeftKey, p.RightKey
    FROM #er_TokenPair AS p
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.CandidatePair AS c WHERE c.JobId = @JobId AND c.LeftKey = p.LeftKey AND c.RightKey = p.RightKey);
END;
