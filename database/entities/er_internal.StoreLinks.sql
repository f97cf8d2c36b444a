-- Makes the changes of the caller's #er_PublishLink to the published links.
CREATE PROCEDURE er_internal.StoreLinks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE l
    FROM er_internal.EntityLink AS l WITH (TABLOCKX)
    JOIN #er_PublishLink AS p ON p.LeftKey = l.LeftKey AND p.RightKey = l.RightKey AND p.IsPublished = 1
    WHERE l.JobId = @JobId;

    INSERT er_internal.EntityLink WITH (TABLOCKX)
        (JobId, LeftKey, RightKey, LeftSourceId, LeftId, RightSourceId, RightId, Score, EntityId, IsDecided)
    SELECT
        @JobId,
        p.LeftKey,
        p.RightKey,
        CASE WHEN ls.Position <= rs.Position THEN l.SourceId ELSE r.SourceId END,
        CASE WHEN ls.Position <= rs.Position THEN l.RecordId ELSE r.RecordId END,
        CASE WHEN ls.Position <= rs.Position THEN r.SourceId ELSE l.SourceId END,
        CASE WHEN ls.Position <= rs.Position THEN r.RecordId ELSE l.RecordId END,
        p.Score,
        p.EntityId,
        p.IsDecided
    FROM #er_PublishLink AS p
    JOIN er_internal.Record AS l ON l.RecordKey = p.LeftKey
    JOIN er_internal.Record AS r ON r.RecordKey = p.RightKey
    JOIN er_internal.JobSource AS ls ON ls.JobId = @JobId AND ls.SourceId = l.SourceId
    JOIN er_internal.JobSource AS rs ON rs.JobId = @JobId AND rs.SourceId = r.SourceId
    WHERE p.Score IS NOT NULL;
END;
