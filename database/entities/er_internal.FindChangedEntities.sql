-- Fills the caller's #er_FormerMember and #er_ClusteredMember with the entities that gained, lost or changed a record.
CREATE PROCEDURE er_internal.FindChangedEntities
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND NeedsFullPublish = 1)
    BEGIN
        INSERT #er_FormerMember (RecordKey, SourceId, RecordId, EntityId)
        SELECT RecordKey, SourceId, RecordId, EntityId FROM er_internal.EntityMember WHERE JobId = @JobId;

        INSERT #er_ClusteredMember (RecordKey, ClusterKey)
        SELECT RecordKey, ClusterKey FROM er_internal.ClusteredRecord WHERE JobId = @JobId;

        RETURN;
    END;

    -- A record that moved marks both the cluster that it left and the one that it joined.
    CREATE TABLE #er_ChangedCluster (ClusterKey int NOT NULL PRIMARY KEY);

    INSERT #er_ChangedCluster (ClusterKey)
    SELECT DISTINCT side.ClusterKey
    FROM (SELECT RecordKey, ClusterKey, Version FROM er_internal.ClusteredRecord WHERE JobId = @JobId) AS c
    FULL JOIN (SELECT RecordKey, ClusterKey, Version FROM er_internal.EntityMember WHERE JobId = @JobId) AS m
        ON m.RecordKey = c.RecordKey
    CROSS APPLY (VALUES (c.ClusterKey), (m.ClusterKey)) AS side (ClusterKey)
    WHERE (c.RecordKey IS NULL OR m.RecordKey IS NULL OR c.ClusterKey <> m.ClusterKey OR c.Version <> m.Version)
        AND side.ClusterKey IS NOT NULL;

    INSERT #er_FormerMember (RecordKey, SourceId, RecordId, EntityId)
    SELECT m.RecordKey, m.SourceId, m.RecordId, m.EntityId
    FROM er_internal.EntityMember AS m
    JOIN #er_ChangedCluster AS changed ON changed.ClusterKey = m.ClusterKey
    WHERE m.JobId = @JobId;

    INSERT #er_ClusteredMember (RecordKey, ClusterKey)
    SELECT c.RecordKey, c.ClusterKey
    FROM er_internal.ClusteredRecord AS c
    JOIN #er_ChangedCluster AS changed ON changed.ClusterKey = c.ClusterKey
    WHERE c.JobId = @JobId;
END;
