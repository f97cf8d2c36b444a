-- Fills the caller's #er_PublishLink with the links that came, went or changed, taking the ids of changed entities from its #er_PublishMember.
CREATE PROCEDURE er_internal.StageLinks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A rival can change a score inside an entity that is otherwise as it was, so every link is read. Only differences are written.
    WITH Due AS
    (
        SELECT link.LeftKey, link.RightKey, link.Score, link.IsDecided, changed.EntityId
        FROM er_internal.CurrentLink AS link
        LEFT JOIN #er_PublishMember AS changed ON changed.RecordKey = link.LeftKey
        WHERE link.JobId = @JobId
    )
    INSERT #er_PublishLink WITH (TABLOCK) (LeftKey, RightKey, Score, EntityId, IsDecided, IsPublished)
    SELECT
        COALESCE(due.LeftKey, l.LeftKey), COALESCE(due.RightKey, l.RightKey), due.Score, COALESCE(due.EntityId, l.EntityId), due.IsDecided,
        IIF(l.LeftKey IS NULL, 0, 1)
    FROM Due AS due
    FULL JOIN (SELECT LeftKey, RightKey, Score, EntityId, IsDecided FROM er_internal.EntityLink WHERE JobId = @JobId) AS l
        ON l.LeftKey = due.LeftKey AND l.RightKey = due.RightKey
    WHERE due.LeftKey IS NULL OR l.LeftKey IS NULL OR due.Score <> l.Score OR due.IsDecided <> l.IsDecided OR due.EntityId <> l.EntityId
    OPTION (RECOMPILE);

    UPDATE p
    SET EntityId = m.EntityId
    FROM #er_PublishLink AS p
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = p.LeftKey
    WHERE p.EntityId IS NULL;
END;
