-- Fills the caller's #er_ProbeCandidate with the records that share the most and the rarest keys with each of its #er_PackedRecord.
CREATE PROCEDURE er_internal.FindProbeCandidates
    @JobId int,
    @Layout nvarchar(32),
    @Records int,
    @LargestBlock int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ProbeKey (ProbeKey int NOT NULL, KeyHash bigint NOT NULL);
    CREATE TABLE #er_ProbeBlock (KeyHash bigint NOT NULL, RecordKey int NOT NULL, Size int NOT NULL);

    -- These bound the work of a lookup, whatever the size of the job.
    DECLARE @MostRead int = 1000, @MostCompared int = 50;

    INSERT #er_ProbeKey (ProbeKey, KeyHash)
    SELECT r.RecordKey, k.KeyHash ^ COALESCE(part.PartitionHash, 0)
    FROM #er_PackedRecord AS r
    LEFT JOIN (SELECT DISTINCT ProbeKey, PartitionHash FROM #er_ProbeRule) AS part ON part.ProbeKey = r.RecordKey
    CROSS APPLY er_internal.RecordKeys(r.Packed, @Layout, @Records) AS k;

    INSERT #er_ProbeBlock (KeyHash, RecordKey, Size)
    SELECT probed.KeyHash, member.RecordKey, COUNT(*) OVER (PARTITION BY probed.KeyHash)
    FROM (SELECT DISTINCT KeyHash FROM #er_ProbeKey) AS probed
    CROSS APPLY
    (
        SELECT TOP (@MostRead) k.RecordKey FROM er_internal.TokenKey AS k WHERE k.JobId = @JobId AND k.KeyHash = probed.KeyHash ORDER BY k.RecordKey
    ) AS member;

    -- As in a run, crowded blocks serve only the records that have few other keys.
    WITH Underserved AS
    (
        SELECT k.ProbeKey
        FROM #er_ProbeKey AS k
        LEFT JOIN (SELECT DISTINCT KeyHash FROM #er_ProbeBlock WHERE Size > @LargestBlock) AS crowded ON crowded.KeyHash = k.KeyHash
        GROUP BY k.ProbeKey
        HAVING 5 * COUNT(crowded.KeyHash) >= 2 * COUNT(*)
    ),
    Shared AS
    (
        SELECT k.ProbeKey, b.RecordKey, b.Size
        FROM #er_ProbeKey AS k
        JOIN #er_ProbeBlock AS b ON b.KeyHash = k.KeyHash AND b.Size <= @LargestBlock
        UNION ALL
        SELECT k.ProbeKey, b.RecordKey, b.Size
        FROM Underserved AS u
        JOIN #er_ProbeKey AS k ON k.ProbeKey = u.ProbeKey
        JOIN #er_ProbeBlock AS b ON b.KeyHash = k.KeyHash AND b.Size > @LargestBlock
    ),
    Ranked AS
    (
        SELECT ProbeKey, RecordKey, ROW_NUMBER() OVER (PARTITION BY ProbeKey ORDER BY SUM(CAST(1e4 / SQRT(Size) AS int)) DESC, RecordKey) AS Place
        FROM Shared
        GROUP BY ProbeKey, RecordKey
    )
    INSERT #er_ProbeCandidate (ProbeKey, RecordKey)
    SELECT ProbeKey, RecordKey FROM Ranked WHERE Place <= @MostCompared;
END;
