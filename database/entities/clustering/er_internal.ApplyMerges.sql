-- Contracts the caller's #er_ClusterNode, #er_NodeValue and #er_ClusterEdge by its #er_RoundMerge, which it logs in #er_ClusterMerge.
-- Nodes with no link left drop out.
CREATE PROCEDURE er_internal.ApplyMerges
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ContractedEdge
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Pairs int NOT NULL,
        Links int NOT NULL,
        Barred int NOT NULL,
        TotalScore bigint NOT NULL,
        FollowScore int NOT NULL,
        Duty int NOT NULL,
        KnownDifferent int NOT NULL
    );
    CREATE TABLE #er_ContractedNode (NodeKey int NOT NULL, Size int NOT NULL, Fingerprint bigint NOT NULL, SourceBits bigint NOT NULL);

    INSERT #er_ClusterMerge (NodeKey, IntoKey) SELECT NodeKey, IntoKey FROM #er_RoundMerge;

    WITH Moved AS
    (
        SELECT COALESCE(a.IntoKey, e.LeftKey) AS A, COALESCE(b.IntoKey, e.RightKey) AS B,
            e.Pairs, e.Links, e.Barred, e.TotalScore, e.FollowScore, e.Duty, e.KnownDifferent
        FROM #er_ClusterEdge AS e
        LEFT JOIN #er_RoundMerge AS a ON a.NodeKey = e.LeftKey
        LEFT JOIN #er_RoundMerge AS b ON b.NodeKey = e.RightKey
    )
    INSERT #er_ContractedEdge (LeftKey, RightKey, Pairs, Links, Barred, TotalScore, FollowScore, Duty, KnownDifferent)
    SELECT IIF(A < B, A, B), IIF(A < B, B, A), SUM(Pairs), SUM(Links), SUM(Barred), SUM(TotalScore), MAX(FollowScore), MAX(Duty), MAX(KnownDifferent)
    FROM Moved
    WHERE A <> B
    GROUP BY IIF(A < B, A, B), IIF(A < B, B, A);

    -- At most two of the nodes that meet have any bits, and a follower has none, so MIN and MAX between them hold all.
    INSERT #er_ContractedNode (NodeKey, Size, Fingerprint, SourceBits)
    SELECT COALESCE(m.IntoKey, n.NodeKey), SUM(n.Size), MIN(n.Fingerprint), MIN(n.SourceBits) | MAX(n.SourceBits)
    FROM #er_ClusterNode AS n
    LEFT JOIN #er_RoundMerge AS m ON m.NodeKey = n.NodeKey
    WHERE COALESCE(m.IntoKey, n.NodeKey) IN
    (
        SELECT side.NodeKey
        FROM #er_ContractedEdge AS e
        CROSS APPLY (VALUES (e.LeftKey), (e.RightKey)) AS side (NodeKey)
        WHERE e.Links > 0 AND e.KnownDifferent = 0
    )
    GROUP BY COALESCE(m.IntoKey, n.NodeKey);

    TRUNCATE TABLE #er_ClusterNode;
    TRUNCATE TABLE #er_ClusterEdge;

    INSERT #er_ClusterNode (NodeKey, Size, Fingerprint, SourceBits) SELECT NodeKey, Size, Fingerprint, SourceBits FROM #er_ContractedNode;

    INSERT #er_ClusterEdge (LeftKey, RightKey, Pairs, Links, Barred, TotalScore, FollowScore, Duty, KnownDifferent)
    SELECT e.LeftKey, e.RightKey, e.Pairs, e.Links, e.Barred, e.TotalScore, e.FollowScore, e.Duty, e.KnownDifferent
    FROM #er_ContractedEdge AS e
    JOIN #er_ClusterNode AS a ON a.NodeKey = e.LeftKey
    JOIN #er_ClusterNode AS b ON b.NodeKey = e.RightKey;

    IF NOT EXISTS (SELECT 1 FROM #er_NodeValue)
        RETURN;

    SELECT n.NodeKey, v.RuleId, MIN(v.LeastHash) AS LeastHash, MAX(v.MostHash) AS MostHash
    INTO #er_ContractedValue
    FROM #er_NodeValue AS v
    LEFT JOIN #er_RoundMerge AS m ON m.NodeKey = v.NodeKey
    JOIN #er_ClusterNode AS n ON n.NodeKey = COALESCE(m.IntoKey, v.NodeKey)
    GROUP BY n.NodeKey, v.RuleId;

    TRUNCATE TABLE #er_NodeValue;
    INSERT #er_NodeValue (NodeKey, RuleId, LeastHash, MostHash) SELECT NodeKey, RuleId, LeastHash, MostHash FROM #er_ContractedValue;
END;
