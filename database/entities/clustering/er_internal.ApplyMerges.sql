-- Contracts the caller's #ClusterNode and #ClusterEdge by a round of its #ClusterMerge. Nodes with no link left drop out.
CREATE PROCEDURE er_internal.ApplyMerges
    @Round int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #ContractedEdge
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Pairs int NOT NULL,
        Links int NOT NULL,
        TotalScore bigint NOT NULL,
        KnownSame int NOT NULL,
        KnownDifferent int NOT NULL
    );
    CREATE TABLE #ContractedNode (NodeKey int NOT NULL PRIMARY KEY, Size int NOT NULL, Fingerprint bigint NOT NULL, SourceBits bigint NOT NULL);

    WITH Moved AS
    (
        SELECT COALESCE(a.IntoKey, e.LeftKey) AS A, COALESCE(b.IntoKey, e.RightKey) AS B,
            e.Pairs, e.Links, e.TotalScore, e.KnownSame, e.KnownDifferent
        FROM #ClusterEdge AS e
        LEFT JOIN #ClusterMerge AS a ON a.Round = @Round AND a.NodeKey = e.LeftKey
        LEFT JOIN #ClusterMerge AS b ON b.Round = @Round AND b.NodeKey = e.RightKey
    )
    INSERT #ContractedEdge (LeftKey, RightKey, Pairs, Links, TotalScore, KnownSame, KnownDifferent)
    SELECT IIF(A < B, A, B), IIF(A < B, B, A), SUM(Pairs), SUM(Links), SUM(TotalScore), MAX(KnownSame), MAX(KnownDifferent)
    FROM Moved
    WHERE A <> B
    GROUP BY IIF(A < B, A, B), IIF(A < B, B, A);

    -- At most two nodes meet, so MIN and MAX between them hold both sets of bits.
    INSERT #ContractedNode (NodeKey, Size, Fingerprint, SourceBits)
    SELECT COALESCE(m.IntoKey, n.NodeKey), SUM(n.Size), MIN(n.Fingerprint), MIN(n.SourceBits) | MAX(n.SourceBits)
    FROM #ClusterNode AS n
    LEFT JOIN #ClusterMerge AS m ON m.Round = @Round AND m.NodeKey = n.NodeKey
    WHERE COALESCE(m.IntoKey, n.NodeKey) IN
    (
        SELECT LeftKey FROM #ContractedEdge WHERE Links > 0 UNION ALL SELECT RightKey FROM #ContractedEdge WHERE Links > 0
    )
    GROUP BY COALESCE(m.IntoKey, n.NodeKey);

    TRUNCATE TABLE #ClusterNode;
    TRUNCATE TABLE #ClusterEdge;

    INSERT #ClusterNode (NodeKey, Size, Fingerprint, SourceBits) SELECT NodeKey, Size, Fingerprint, SourceBits FROM #ContractedNode;

    INSERT #ClusterEdge (LeftKey, RightKey, Pairs, Links, TotalScore, KnownSame, KnownDifferent)
    SELECT e.LeftKey, e.RightKey, e.Pairs, e.Links, e.TotalScore, e.KnownSame, e.KnownDifferent
    FROM #ContractedEdge AS e
    JOIN #ContractedNode AS a ON a.NodeKey = e.LeftKey
    JOIN #ContractedNode AS b ON b.NodeKey = e.RightKey;
END;
