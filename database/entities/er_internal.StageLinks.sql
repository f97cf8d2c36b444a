-- Fills the caller's #er_PublishLink and #er_StaleLink, taking the ids of changed entities from its #er_PublishMember.
CREATE PROCEDURE er_internal.StageLinks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_PublishLink WITH (TABLOCK) (LeftKey, RightKey, Score, EntityId, IsDecided)
    SELECT link.LeftKey, link.RightKey, link.Score, COALESCE(changed.EntityId, published.EntityId), link.IsDecided
    FROM er_internal.CurrentLink AS link
    LEFT JOIN #er_PublishMember AS changed ON changed.RecordKey = link.LeftKey
    LEFT JOIN er_internal.EntityMember AS published ON published.JobId = @JobId AND published.RecordKey = link.LeftKey
    WHERE link.JobId = @JobId
    OPTION (RECOMPILE);

    INSERT #er_StaleLink (LeftKey, RightKey)
    SELECT l.LeftKey, l.RightKey
    FROM er_internal.EntityLink AS l
    WHERE l.JobId = @JobId
        AND NOT EXISTS
        (
            SELECT 1
            FROM #er_PublishLink AS p
            WHERE p.LeftKey = l.LeftKey AND p.RightKey = l.RightKey
                AND p.Score = l.Score AND p.EntityId = l.EntityId AND p.IsDecided = l.IsDecided
        );

    DELETE p
    FROM #er_PublishLink AS p
    JOIN er_internal.EntityLink AS l
        ON l.JobId = @JobId AND l.LeftKey = p.LeftKey AND l.RightKey = p.RightKey
        AND l.Score = p.Score AND l.EntityId = p.EntityId AND l.IsDecided = p.IsDecided;
END;
