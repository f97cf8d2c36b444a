-- Fills the caller's #er_MergeOffer with the edges of its #er_ClusterEdge whose nodes may merge, and how much each is wanted.
CREATE PROCEDURE er_internal.OfferMerges
    @Round int,
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Pairs that were never compared count as non-matches, but only this many for each record of the smaller node:
    -- blocking cannot propose all the pairs of a large entity.
    DECLARE @ExpectedPairs int = 4;

    -- The mean may be below the threshold, since sparse records of one entity often have too little in common to link.
    DECLARE @LeastMean float = 1000 * 0.55 * @Threshold;

    -- The ranks of a merit, from the bottom: the mean, 0 to 20; a follower's score; a duty. The low 30 bits are a lot.
    DECLARE @Following int = 100, @Obliged int = 2000000, @Decided int = 3;

    WITH Sized AS
    (
        SELECT
            e.LeftKey, e.RightKey, e.TotalScore, e.FollowScore, e.Duty,
            CASE
                WHEN e.Pairs >= counted.Expected THEN e.Pairs
                WHEN counted.Expected < counted.Possible THEN counted.Expected
                ELSE counted.Possible
            END AS Pairs,
            CASE
                WHEN e.FollowScore = 0 OR e.Duty > 0 THEN NULL
                WHEN a.SourceBits = 0 AND b.SourceBits <> 0 THEN e.LeftKey
                WHEN b.SourceBits = 0 AND a.SourceBits <> 0 THEN e.RightKey
            END AS FollowerKey,
            er_internal.MixHash(a.Fingerprint / 2 + b.Fingerprint / 2, @Round) & 1073741823 AS Lot
        FROM #er_ClusterEdge AS e
        JOIN #er_ClusterNode AS a ON a.NodeKey = e.LeftKey
        JOIN #er_ClusterNode AS b ON b.NodeKey = e.RightKey
        CROSS APPLY
        (
            SELECT CAST(a.Size AS bigint) * b.Size AS Possible, @ExpectedPairs * IIF(a.Size < b.Size, a.Size, b.Size) AS Expected
        ) AS counted
        CROSS APPLY er_internal.BarsOutweighed(e.Links, e.Barred) AS bars
        WHERE e.Links > 0
            AND e.KnownDifferent = 0
            AND (e.Duty > 0 OR (a.SourceBits & b.SourceBits = 0 AND bars.IsOutweighed = 1))
    )
    -- Means are coarsened and ties drawn by lot, so that the records of a large entity pair off together, not one a round.
    -- A node's duties outrank its other offers, so it has met them all before it joins a stranger who could stand in their way.
    INSERT #er_MergeOffer (LeftKey, RightKey, Merit, Duty, FollowerKey)
    SELECT
        LeftKey, RightKey,
        CASE
            -- Equal fingerprints would draw equal lots, and a chain of such records would shorten by one a round.
            WHEN Duty = 2 THEN (@Obliged + Duty) * CAST(1073741824 AS bigint) + (er_internal.MixHash(LeftKey, RightKey + @Round) & 1073741823)
            WHEN Duty > 0 THEN (@Obliged + Duty) * CAST(1073741824 AS bigint) + Lot
            WHEN FollowerKey IS NOT NULL THEN (@Following + FollowScore) * CAST(1073741824 AS bigint)
            ELSE (TotalScore / Pairs + 25) / 50 * 1073741824 + Lot
        END,
        Duty, FollowerKey
    FROM Sized
    WHERE Duty > 0 OR FollowerKey IS NOT NULL OR TotalScore >= @LeastMean * Pairs;

    IF EXISTS (SELECT 1 FROM #er_NodeValue)
        DELETE o
        FROM #er_MergeOffer AS o
        JOIN #er_NodeValue AS a ON a.NodeKey = o.LeftKey
        JOIN #er_NodeValue AS b ON b.NodeKey = o.RightKey
        -- As a plain equality the rule could be planned as a join, of every node with every other.
        WHERE o.Duty < @Decided AND IIF(a.RuleId = b.RuleId AND (a.LeastHash <> b.MostHash OR a.MostHash <> b.LeastHash), 1, 0) = 1;
END;
