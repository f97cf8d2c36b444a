-- Adds the pairs of the passes of er_internal.RunBlocking to the job's candidates.
CREATE PROCEDURE er_internal.BuildPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Blocks are numbered first, so that the large join is on integers.
    CREATE TABLE #er_BlockMember (BlockId bigint NOT NULL, RecordKey int NOT NULL, Side int NOT NULL, PRIMARY KEY (BlockId, RecordKey));

    INSERT #er_BlockMember (BlockId, RecordKey, Side)
    SELECT b.BlockId, v.RecordKey, r.Side
    FROM
    (
        SELECT PassId, KeyValue, PartitionHash, ROW_NUMBER() OVER (ORDER BY PassId, KeyValue, PartitionHash) AS BlockId
        FROM #er_PassBlock
        WHERE IsSkipped = 0
    ) AS b
    JOIN #er_PassValue AS v ON v.PassId = b.PassId AND v.KeyValue = b.KeyValue AND v.PartitionHash = b.PartitionHash
    JOIN er_internal.PairableRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey;

    WITH Pair AS
    (
        SELECT l.RecordKey AS LeftKey, r.RecordKey AS RightKey
        FROM #er_BlockMember AS l
        JOIN #er_BlockMember AS r ON r.BlockId = l.BlockId AND r.RecordKey > l.RecordKey
        WHERE l.Side <> r.Side
        UNION ALL
        -- A window ends in its own stretch of places or the next, which makes a range join an equijoin.
        SELECT
            CASE WHEN l.RecordKey < r.RecordKey THEN l.RecordKey ELSE r.RecordKey END,
            CASE WHEN l.RecordKey < r.RecordKey THEN r.RecordKey ELSE l.RecordKey END
        FROM
        (
            SELECT e.PassId, e.Place, e.Place + p.WindowSize AS EndPlace, e.Stretch + ahead.Step AS Stretch, e.RecordKey, e.Side
            FROM #er_PassPlace AS e
            JOIN #er_Pass AS p ON p.PassId = e.PassId
            CROSS JOIN (VALUES (0), (1)) AS ahead (Step)
        ) AS l
        JOIN #er_PassPlace AS r ON r.PassId = l.PassId AND r.Stretch = l.Stretch
        WHERE r.Place > l.Place AND r.Place < l.EndPlace AND l.Side <> r.Side
        UNION ALL
        SELECT LeftKey, RightKey FROM #er_PassPair
    )
    INSERT er_internal.CandidatePair (JobId, LeftKey, RightKey)
    SELECT DISTINCT @JobId, p.LeftKey, p.RightKey
    FROM Pair AS p
    WHERE NOT EXISTS
    (
        SELECT 1 FROM er_internal.CandidatePair AS c WHERE c.JobId = @JobId AND c.LeftKey = p.LeftKey AND c.RightKey = p.RightKey
    );
END;
