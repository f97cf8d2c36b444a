-- Fills the caller's #er_ClusterNode and #er_ClusterEdge with all that is known between the records of its #er_ClusterRecord.
CREATE PROCEDURE er_internal.GatherClusterEdges
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ClusterNode (NodeKey, Size, Fingerprint, SourceBits)
    SELECT NodeKey, 1, Fingerprint, SourceBit FROM #er_ClusterRecord WHERE NodeKey = RecordKey;

    WITH Evidence AS
    (
        SELECT s.LeftKey, s.RightKey, CAST(1000 * s.Score AS int) AS Score, 0 AS IsLink, 0 AS KnownSame, 0 AS KnownDifferent
        FROM er_internal.PairScore AS s
        WHERE s.JobId = @JobId
            AND NOT EXISTS (SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey)
        UNION ALL
        SELECT LeftKey, RightKey, 1000 * IsKnown, 1, IsKnown, 0 FROM #er_ClusterLink
        UNION ALL
        SELECT LeftKey, RightKey, 0, 0, 0, 1 FROM er_internal.KnownPair WHERE JobId = @JobId AND IsSame = 0
    ),
    BetweenNodes AS
    (
        SELECT IIF(a.NodeKey < b.NodeKey, a.NodeKey, b.NodeKey) AS LeftKey, IIF(a.NodeKey < b.NodeKey, b.NodeKey, a.NodeKey) AS RightKey,
            e.Score, e.IsLink, e.KnownSame, e.KnownDifferent
        FROM Evidence AS e
        JOIN #er_ClusterRecord AS a ON a.RecordKey = e.LeftKey
        JOIN #er_ClusterRecord AS b ON b.RecordKey = e.RightKey
        WHERE a.NodeKey <> b.NodeKey
    )
    INSERT #er_ClusterEdge WITH (TABLOCK) (LeftKey, RightKey, Pairs, Links, TotalScore, KnownSame, KnownDifferent)
    SELECT LeftKey, RightKey, 1, MAX(IsLink), MAX(Score), MAX(KnownSame), MAX(KnownDifferent) FROM BetweenNodes GROUP BY LeftKey, RightKey;
END;
