-- Sorts the window passes of er_internal.RunBlocking into its #er_PassPlace, and counts their pairs without forming them.
CREATE PROCEDURE er_internal.CountWindows
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_PassPlace (PassId, Place, Stretch, RecordKey, Side)
    SELECT s.PassId, s.Place, s.Place / s.WindowSize, s.RecordKey, s.Side
    FROM
    (
        SELECT
            v.PassId, p.WindowSize, v.RecordKey, r.Side,
            -- Partitions are a window apart.
            ROW_NUMBER() OVER (PARTITION BY v.PassId ORDER BY v.PartitionHash, v.KeyValue, r.Fingerprint, r.RecordKey)
                + p.WindowSize * (DENSE_RANK() OVER (PARTITION BY v.PassId ORDER BY v.PartitionHash) - 1) AS Place
        FROM #er_PassValue AS v
        JOIN #er_Pass AS p ON p.PassId = v.PassId
        JOIN er_internal.PairableRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
        WHERE p.Pairing = N'Window'
    ) AS s;

    -- The entries that follow one within its window are a running count at the window's end less that at its start.
    -- Counted once over all entries and once within each side, the difference is the pairs across sides.
    WITH Edge AS
    (
        SELECT e.PassId, e.Side, edge.IsEnd, e.Place + edge.IsEnd * (p.WindowSize - 1) AS Place
        FROM #er_PassPlace AS e
        JOIN #er_Pass AS p ON p.PassId = e.PassId
        CROSS JOIN (VALUES (0), (1)) AS edge (IsEnd)
    ),
    Running AS
    (
        SELECT
            PassId, IsEnd,
            SUM(1 - IsEnd) OVER (PARTITION BY PassId ORDER BY Place, IsEnd ROWS UNBOUNDED PRECEDING)
                - SUM(1 - IsEnd) OVER (PARTITION BY PassId, Side ORDER BY Place, IsEnd ROWS UNBOUNDED PRECEDING) AS Others
        FROM Edge
    )
    SELECT PassId, SUM(CAST(CASE WHEN IsEnd = 1 THEN Others ELSE -Others END AS bigint)) AS Pairs
    INTO #er_WindowCount
    FROM Running
    GROUP BY PassId;

    UPDATE p
    SET Pairs = COALESCE((SELECT c.Pairs FROM #er_WindowCount AS c WHERE c.PassId = p.PassId), 0)
    FROM #er_Pass AS p
    WHERE p.Pairing = N'Window';
END;
