-- Fills the caller's #PublishLink and #StaleLink, taking the ids of changed entities from its #PublishMember.
CREATE PROCEDURE er_internal.StageLinks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);

    CREATE TABLE #KnownLink (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));

    INSERT #KnownLink (LeftKey, RightKey)
    SELECT DISTINCT LeftKey, RightKey FROM er_internal.KnownPair WHERE JobId = @JobId AND IsSame = 1;

    INSERT #PublishLink (LeftKey, RightKey, Score, EntityId, IsDecided)
    SELECT pair.LeftKey, pair.RightKey, pair.Score, COALESCE(changed.EntityId, published.EntityId), pair.IsDecided
    FROM
    (
        SELECT LeftKey, RightKey, 1e0 AS Score, 1 AS IsDecided FROM #KnownLink
        UNION ALL
        SELECT s.LeftKey, s.RightKey, s.Score, 0
        FROM er_internal.PairScore AS s
        WHERE s.JobId = @JobId
            AND s.Score >= @Threshold
            AND NOT EXISTS (SELECT 1 FROM #KnownLink AS k WHERE k.LeftKey = s.LeftKey AND k.RightKey = s.RightKey)
            AND NOT EXISTS
            (
                SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey
            )
    ) AS pair
    JOIN er_internal.ClusterMember AS l ON l.JobId = @JobId AND l.RecordKey = pair.LeftKey
    JOIN er_internal.ClusterMember AS r ON r.JobId = @JobId AND r.RecordKey = pair.RightKey AND r.ClusterKey = l.ClusterKey
    LEFT JOIN #PublishMember AS changed ON changed.RecordKey = pair.LeftKey
    LEFT JOIN er_internal.EntityMember AS published ON published.JobId = @JobId AND published.RecordKey = pair.LeftKey;

    INSERT #StaleLink (LeftKey, RightKey)
    SELECT l.LeftKey, l.RightKey
    FROM er_internal.EntityLink AS l
    WHERE l.JobId = @JobId
        AND NOT EXISTS
        (
            SELECT 1
            FROM #PublishLink AS p
            WHERE p.LeftKey = l.LeftKey AND p.RightKey = l.RightKey
                AND p.Score = l.Score AND p.EntityId = l.EntityId AND p.IsDecided = l.IsDecided
        );

    DELETE p
    FROM #PublishLink AS p
    JOIN er_internal.EntityLink AS l
        ON l.JobId = @JobId AND l.LeftKey = p.LeftKey AND l.RightKey = p.RightKey
        AND l.Score = p.Score AND l.EntityId = p.EntityId AND l.IsDecided = p.IsDecided;
END;
