-- Adds to the caller's #er_ClusterMerge the nodes that are each other's best choice by #er_ClusterEdge.
CREATE PROCEDURE er_internal.ChooseMerges
    @Round int,
    @Threshold float,
    @Merged int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Pairs that were never compared count as non-matches, but only this many for each record of the smaller node:
    -- blocking cannot propose all the pairs of a large entity.
    DECLARE @ExpectedPairs int = 4;

    -- The mean may be below the threshold, since sparse records of one entity often have too little in common to link.
    DECLARE @LeastMean float = 1000 * 0.55 * @Threshold;

    CREATE TABLE #er_MergeOffer (LeftKey int NOT NULL, RightKey int NOT NULL, Merit bigint NOT NULL, IsKnown int NOT NULL);

    WITH Sized AS
    (
        SELECT
            e.LeftKey, e.RightKey, e.TotalScore, e.KnownSame,
            CASE
                WHEN e.Pairs >= counted.Expected THEN e.Pairs
                WHEN counted.Expected < counted.Possible THEN counted.Expected
                ELSE counted.Possible
            END AS Pairs,
            a.SourceBits & b.SourceBits AS SharedSources,
            er_internal.MixHash(a.Fingerprint / 2 + b.Fingerprint / 2, @Round) & 1073741823 AS Lot
        FROM #er_ClusterEdge AS e
        JOIN #er_ClusterNode AS a ON a.NodeKey = e.LeftKey
        JOIN #er_ClusterNode AS b ON b.NodeKey = e.RightKey
        CROSS APPLY
        (
            SELECT CAST(a.Size AS bigint) * b.Size AS Possible, @ExpectedPairs * IIF(a.Size < b.Size, a.Size, b.Size) AS Expected
        ) AS counted
        WHERE e.Links > 0 AND e.KnownDifferent = 0
    )
    -- Means are coarsened and ties drawn by lot, so that the records of a large entity pair off together, not one a round.
    INSERT #er_MergeOffer (LeftKey, RightKey, Merit, IsKnown)
    SELECT LeftKey, RightKey, IIF(KnownSame = 1, 0, (TotalScore / Pairs + 25) / 50) * 1073741824 + Lot, KnownSame
    FROM Sized
    WHERE KnownSame = 1 OR (SharedSources = 0 AND TotalScore >= @LeastMean * Pairs);

    -- Records known to be the same come together before any joins a stranger, who may be known to differ from one of them.
    IF EXISTS (SELECT 1 FROM #er_MergeOffer WHERE IsKnown = 1)
    BEGIN
        WITH Awaited AS
        (
            SELECT side.NodeKey FROM #er_MergeOffer AS o CROSS APPLY (VALUES (o.LeftKey), (o.RightKey)) AS side (NodeKey) WHERE o.IsKnown = 1
        )
        DELETE o
        FROM #er_MergeOffer AS o
        WHERE o.IsKnown = 0 AND (o.LeftKey IN (SELECT NodeKey FROM Awaited) OR o.RightKey IN (SELECT NodeKey FROM Awaited));
    END;

    WITH Choice AS
    (
        SELECT side.OwnKey, side.OtherKey, o.Merit
        FROM #er_MergeOffer AS o
        CROSS APPLY (VALUES (o.LeftKey, o.RightKey), (o.RightKey, o.LeftKey)) AS side (OwnKey, OtherKey)
    ),
    Best AS
    (
        SELECT c.OwnKey, MIN(c.OtherKey) AS OtherKey
        FROM Choice AS c
        JOIN (SELECT OwnKey, MAX(Merit) AS Merit FROM Choice GROUP BY OwnKey) AS top1 ON top1.OwnKey = c.OwnKey AND top1.Merit = c.Merit
        GROUP BY c.OwnKey
    )
    INSERT #er_ClusterMerge (Round, NodeKey, IntoKey)
    SELECT @Round, IIF(OwnKey < OtherKey, OtherKey, OwnKey), IIF(OwnKey < OtherKey, OwnKey, OtherKey)
    FROM Best
    GROUP BY IIF(OwnKey < OtherKey, OtherKey, OwnKey), IIF(OwnKey < OtherKey, OwnKey, OtherKey)
    HAVING COUNT(*) = 2;

    SET @Merged = @@ROWCOUNT;
END;
