-- Adds to the caller's #er_QueueEntry the pairs whose answer would be worth most: those nearest the threshold,
-- weighted by how many pairs of records hang on them, and only one for any two entities.
CREATE PROCEDURE er_internal.ChooseUncertainPairs
    @JobId int,
    @Threshold float,
    @Size int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeastDoubt float = 0.002, @Shortlist int = 5 * @Size;

    -- Doubt is 1 at the threshold, and falls to 0 at the scores 0 and 1.
    CREATE TABLE #er_DoubtfulPair (LeftKey int NOT NULL, RightKey int NOT NULL, Score float NOT NULL, Doubt float NOT NULL);

    INSERT #er_DoubtfulPair (LeftKey, RightKey, Score, Doubt)
    SELECT TOP (@Shortlist) s.LeftKey, s.RightKey, s.Score, pair.Doubt
    FROM er_internal.PairScore AS s
    CROSS APPLY
    (
        SELECT
            CASE
                WHEN s.Score < @Threshold THEN s.Score / NULLIF(@Threshold, 0)
                ELSE (1 - s.Score) / NULLIF(1 - @Threshold, 0)
            END AS Doubt
    ) AS pair
    WHERE s.JobId = @JobId
        AND pair.Doubt >= @LeastDoubt
        AND NOT EXISTS (SELECT 1 FROM #er_QueueEntry AS q WHERE q.LeftKey = s.LeftKey AND q.RightKey = s.RightKey)
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey
        )
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = @JobId AND k.LeftKey = s.LeftKey AND k.RightKey = s.RightKey
        )
    ORDER BY pair.Doubt DESC, s.LeftKey, s.RightKey;

    WITH SizedMember AS
    (
        SELECT m.RecordKey, m.ClusterKey, c.Records
        FROM er_internal.ClusterMember AS m
        JOIN (SELECT ClusterKey, COUNT(*) AS Records FROM er_internal.ClusterMember WHERE JobId = @JobId GROUP BY ClusterKey) AS c
            ON c.ClusterKey = m.ClusterKey
        WHERE m.JobId = @JobId
    ),
    Weighed AS
    (
        SELECT
            p.LeftKey, p.RightKey, p.Score, p.Doubt,
            COALESCE(l.ClusterKey, p.LeftKey) AS LeftCluster,
            COALESCE(r.ClusterKey, p.RightKey) AS RightCluster,
            CASE WHEN l.ClusterKey = r.ClusterKey THEN l.Records - 1e0 ELSE 1e0 * COALESCE(l.Records, 1) * COALESCE(r.Records, 1) END AS Stake
        FROM #er_DoubtfulPair AS p
        LEFT JOIN SizedMember AS l ON l.RecordKey = p.LeftKey
        LEFT JOIN SizedMember AS r ON r.RecordKey = p.RightKey
    ),
    Ranked AS
    (
        SELECT
            LeftKey, RightKey, Score,
            ROUND(Doubt * (1 + LOG(Stake)), 9) AS Usefulness,
            -- The sum and the difference name two clusters in either order.
            ROW_NUMBER() OVER
            (
                PARTITION BY CAST(LeftCluster AS bigint) + RightCluster, ABS(LeftCluster - RightCluster) ORDER BY Doubt DESC, LeftKey, RightKey
            ) AS Place
        FROM Weighed
    )
    INSERT #er_QueueEntry (LeftKey, RightKey, Reason, Usefulness, Score)
    SELECT TOP (@Size) LeftKey, RightKey, N'Uncertain', Usefulness, Score
    FROM Ranked
    WHERE Place = 1
    ORDER BY Usefulness DESC, LeftKey, RightKey;
END;
