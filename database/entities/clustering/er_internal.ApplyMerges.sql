-- Contracts the caller's #er_ClusterNode and #er_ClusterEdge by a round of its #er_ClusterMerge. Nodes with no link left drop out.
CREATE PROCEDURE er_internal.ApplyMerges
    @Round int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ContractedEdge
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Pairs int NOT NULL,
        Links int NOT NULL,
        TotalScore bigint NOT NULL,
        KnownSame int NOT NULL,
        KnownDifferent int NOT NULL
    );
    CREATE TABLE #er_ContractedNode (NodeKey int NOT NULL PRIMARY KEY, Size int NOT NULL, Fingerprint bigint NOT NULL, SourceBits bigint NOT NULL);

    WITH Moved AS
    (
        SELECT COALESCE(a.IntoKey, e.LeftKey) AS A, COALESCE(b.IntoKey, e.RightKey) AS B,
            e.Pairs, e.Links, e.TotalScore, e.KnownSame, e.KnownDifferent
        FROM #er_ClusterEdge AS e
        LEFT JOIN #er_ClusterMerge AS a ON a.Round = @Round AND a.NodeKey = e.LeftKey
        LEFT JOIN #er_ClusterMerge AS b ON b.Round = @Round AND b.NodeKey = e.RightKey
    )
    INSERT #er_ContractedEdge (LeftKey, RightKey, Pairs, Links, TotalScore, KnownSame, KnownDifferent)
    SELECT IIF(A < B, A, B), IIF(A < B, B, A), SUM(Pairs), SUM(Links), SUM(TotalScore), MAX(KnownSame), MAX(KnownDifferent)
    FROM Moved
    WHERE A <> B
    GROUP BY IIF(A < B, A, B), IIF(A < B, B, A);

    -- At most two nodes meet, so MIN and MAX between them hold both sets of bits.
    INSERT #er_ContractedNode (NodeKey, Size, Fingerprint, SourceBits)
    SELECT COALESCE(m.IntoKey, n.NodeKey), SUM(n.Size), MIN(n.Fingerprint), MIN(n.SourceBits) | MAX(n.SourceBits)
    FROM #er_ClusterNode AS n
    LEFT JOIN #er_ClusterMerge AS m ON m.Round = @Round AND m.NodeKey = n.NodeKey
    WHERE COALESCE(m.IntoKey, n.NodeKey) IN
    (
        SELECT LeftKey FROM #er_ContractedEdge WHERE Links > 0 UNION ALL SELECT RightKey FROM #er_ContractedEdge WHERE Links > 0
    )
    GROUP BY COALESCE(m.IntoKey, n.NodeKey);

    TRUNCATE TABLE #er_ClusterNode;
    TRUNCATE TABLE #er_ClusterEdge;

    INSERT #er_ClusterNode (NodeKey, Size, Fingerprint, SourceBits) SELECT NodeKey, Size, Fingerprint, SourceBits FROM #er_ContractedNode;

    INSERT #er_ClusterEdge (LeftKey, RightKey, Pairs, Links, TotalScore, KnownSame, KnownDifferent)
    SELECT e.LeftKey, e.RightKey, e.Pairs, e.Links, e.TotalScore, e.KnownSame, e.KnownDifferent
    FROM #er_ContractedEdge AS e
    JOIN #er_ContractedNode AS a ON a.NodeKey = e.LeftKey
    JOIN #er_ContractedNode AS b ON b.NodeKey = e.RightKey;
END;
