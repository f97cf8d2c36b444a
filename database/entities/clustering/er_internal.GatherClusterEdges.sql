-- Fills the caller's #er_ClusterNode, #er_NodeValue and #er_ClusterEdge with all that is known of the records of its #er_ClusterRecord.
CREATE PROCEDURE er_internal.GatherClusterEdges
    @JobId int,
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ClusterNode (NodeKey, Size, Fingerprint, SourceBits)
    SELECT NodeKey, 1, Fingerprint, SourceBit FROM #er_ClusterRecord WHERE NodeKey = RecordKey;

    -- Exact copies have the same values, since a fingerprint covers them.
    INSERT #er_NodeValue (NodeKey, RuleId, LeastHash, MostHash)
    SELECT n.NodeKey, v.RuleId, v.ValueHash, v.ValueHash
    FROM #er_ClusterNode AS n
    JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = n.NodeKey AND v.Kind <> N'Identifies';

    WITH Evidence AS
    (
        SELECT
            s.LeftKey, s.RightKey, IIF(d.JobId IS NULL, 1, 0) AS IsPair, IIF(d.JobId IS NULL, s.Score, 0) AS Score,
            IIF(d.JobId IS NULL AND s.Score >= @Threshold, 1, 0) AS IsLink,
            bar.IsBarred, 0 AS Duty, 0 AS KnownDifferent
        FROM er_internal.PairScore AS s
        LEFT JOIN er_internal.DroppedPair AS d ON d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey
        CROSS APPLY er_internal.BarHolds(s.IsBarred, s.Score, IIF(d.JobId IS NULL, @Threshold, 1e0)) AS bar
        WHERE s.JobId = @JobId AND (d.JobId IS NULL OR bar.IsBarred = 1)
        UNION ALL
        SELECT LeftKey, RightKey, 1, 1e0, 1, 0, Duty, 0 FROM #er_ClusterLink WHERE Duty > 0
        UNION ALL
        SELECT LeftKey, RightKey, 1, 0e0, 0, 0, 0, 1 FROM er_internal.KnownPair WHERE JobId = @JobId AND IsSame = 0
    ),
    BetweenNodes AS
    (
        SELECT
            IIF(a.NodeKey < b.NodeKey, a.NodeKey, b.NodeKey) AS LeftKey, IIF(a.NodeKey < b.NodeKey, b.NodeKey, a.NodeKey) AS RightKey,
            e.IsPair, e.Score, e.IsLink, e.IsBarred, e.Duty, e.KnownDifferent,
            CASE
                WHEN e.IsLink = 0 OR a.IsFollower + b.IsFollower = 0 THEN 0
                WHEN a.SourceBit + b.SourceBit > 0 THEN 1
                -- A copy that was not folded was compared with its original alone, and goes where that goes.
                WHEN a.SourceId = b.SourceId AND a.Fingerprint = b.Fingerprint THEN 1
                ELSE 0
            END AS Follows
        FROM Evidence AS e
        JOIN #er_ClusterRecord AS a ON a.RecordKey = e.LeftKey
        JOIN #er_ClusterRecord AS b ON b.RecordKey = e.RightKey
        -- As a plain comparison this could be planned as a join, of every record with every other.
        WHERE IIF(a.NodeKey <> b.NodeKey, 1, 0) = 1
    )
    INSERT #er_ClusterEdge WITH (TABLOCK) (LeftKey, RightKey, Pairs, Links, Barred, TotalScore, FollowScore, Duty, KnownDifferent)
    SELECT
        LeftKey, RightKey, MAX(IsPair), MAX(IsLink), MAX(IsBarred), CAST(1000 * MAX(Score) AS int),
        MAX(Follows * CAST(1 + 1e6 * Score AS int)), MAX(Duty), MAX(KnownDifferent)
    FROM BetweenNodes
    GROUP BY LeftKey, RightKey
    OPTION (RECOMPILE);
END;
