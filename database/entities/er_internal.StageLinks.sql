-- Fills the caller's #er_PublishLink with the links that came, went or changed, taking the ids of changed entities from its #er_PublishMember.
CREATE PROCEDURE er_internal.StageLinks
    @JobId int,
    @IsPatch bit -- As for er_internal.FindChangedEntities.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Between sources, a rival can change a score inside an entity that is otherwise as it was. Only differences are written.
    DECLARE @ReadsAll bit = IIF(@IsPatch = 0 OR (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1, 1, 0);

    WITH Due AS
    (
        SELECT link.LeftKey, link.RightKey, link.Score, link.IsDecided, changed.EntityId
        FROM er_internal.CurrentLink AS link
        LEFT JOIN #er_PublishMember AS changed ON changed.RecordKey = link.LeftKey
        WHERE link.JobId = @JobId
            AND (@ReadsAll = 1 OR link.LeftKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    ),
    Published AS
    (
        SELECT LeftKey, RightKey, Score, EntityId, IsDecided
        FROM er_internal.EntityLink
        WHERE JobId = @JobId AND (@ReadsAll = 1 OR LeftKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    )
    INSERT #er_PublishLink WITH (TABLOCK) (LeftKey, RightKey, Score, EntityId, IsDecided, IsPublished)
    SELECT
        COALESCE(due.LeftKey, l.LeftKey), COALESCE(due.RightKey, l.RightKey), due.Score, COALESCE(due.EntityId, l.EntityId), due.IsDecided,
        IIF(l.LeftKey IS NULL, 0, 1)
    FROM Due AS due
    FULL JOIN Published AS l ON l.LeftKey = due.LeftKey AND l.RightKey = due.RightKey
    WHERE due.LeftKey IS NULL OR l.LeftKey IS NULL OR due.Score <> l.Score OR due.IsDecided <> l.IsDecided OR due.EntityId <> l.EntityId
    OPTION (RECOMPILE);

    UPDATE p
    SET EntityId = m.EntityId
    FROM #er_PublishLink AS p
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = p.LeftKey
    WHERE p.EntityId IS NULL;
END;
