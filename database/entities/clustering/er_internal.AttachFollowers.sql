-- Fills the caller's #er_RoundMerge: each follower of its #er_MergeOffer joins its best partner, however many choose the same.
-- Of followers that may not share an entity the best goes in, and the others choose again in a later round.
CREATE PROCEDURE er_internal.AttachFollowers
    @Merged int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Follower (NodeKey int NOT NULL PRIMARY KEY, PartnerKey int NOT NULL, Place int NOT NULL);

    WITH Choice AS
    (
        SELECT
            o.FollowerKey, p.NodeKey AS PartnerKey, o.Merit,
            ROW_NUMBER() OVER (PARTITION BY o.FollowerKey ORDER BY o.Merit DESC, p.Fingerprint, p.NodeKey) AS Preference
        FROM #er_MergeOffer AS o
        JOIN #er_ClusterNode AS p ON p.NodeKey = IIF(o.FollowerKey = o.LeftKey, o.RightKey, o.LeftKey)
        WHERE o.FollowerKey IS NOT NULL
    )
    INSERT #er_Follower (NodeKey, PartnerKey, Place)
    SELECT c.FollowerKey, c.PartnerKey, ROW_NUMBER() OVER (PARTITION BY c.PartnerKey ORDER BY c.Merit DESC, f.Fingerprint, f.NodeKey)
    FROM Choice AS c
    JOIN #er_ClusterNode AS f ON f.NodeKey = c.FollowerKey
    WHERE c.Preference = 1;

    WITH Held AS
    (
        SELECT
            f.NodeKey, v.LeastHash, v.MostHash,
            ROW_NUMBER() OVER (PARTITION BY f.PartnerKey, v.RuleId ORDER BY f.Place) AS Place,
            FIRST_VALUE(v.LeastHash) OVER (PARTITION BY f.PartnerKey, v.RuleId ORDER BY f.Place ROWS UNBOUNDED PRECEDING) AS FirstLeast,
            FIRST_VALUE(v.MostHash) OVER (PARTITION BY f.PartnerKey, v.RuleId ORDER BY f.Place ROWS UNBOUNDED PRECEDING) AS FirstMost
        FROM #er_Follower AS f
        JOIN #er_NodeValue AS v ON v.NodeKey = f.NodeKey
    )
    DELETE #er_Follower
    WHERE NodeKey IN
    (
        SELECT NodeKey FROM Held WHERE Place > 1 AND (LeastHash <> FirstMost OR MostHash <> FirstLeast)
        UNION ALL
        SELECT IIF(a.Place > b.Place, a.NodeKey, b.NodeKey)
        FROM #er_ClusterEdge AS e
        JOIN #er_Follower AS a ON a.NodeKey = e.LeftKey
        JOIN #er_Follower AS b ON b.NodeKey = e.RightKey
        -- As a plain equality the partner could be planned as a join, of every follower with every other.
        WHERE (e.KnownDifferent = 1 OR e.Barred > 0) AND IIF(a.PartnerKey = b.PartnerKey, 1, 0) = 1
    );

    WITH Member AS
    (
        SELECT NodeKey, PartnerKey FROM #er_Follower UNION SELECT PartnerKey, PartnerKey FROM #er_Follower
    )
    INSERT #er_RoundMerge (NodeKey, IntoKey)
    SELECT NodeKey, IntoKey
    FROM (SELECT NodeKey, MIN(NodeKey) OVER (PARTITION BY PartnerKey) AS IntoKey FROM Member) AS m
    WHERE NodeKey <> IntoKey;

    SET @Merged = @@ROWCOUNT;
END;
