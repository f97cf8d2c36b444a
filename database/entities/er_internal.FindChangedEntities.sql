-- Fills the caller's #er_FormerMember and #er_ClusteredMember with the entities that gained, lost or changed a record.
CREATE PROCEDURE er_internal.FindChangedEntities
    @JobId int,
    @IsPatch bit -- 1 if only the entities of er_internal.RegroupedRecord can have changed.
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

    WITH Formed AS
    (
        SELECT RecordKey, ClusterKey, Version
        FROM er_internal.ClusteredRecord
        WHERE JobId = @JobId AND (@IsPatch = 0 OR RecordKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    ),
    Published AS
    (
        SELECT RecordKey, ClusterKey, Version
        FROM er_internal.EntityMember
        WHERE JobId = @JobId AND (@IsPatch = 0 OR RecordKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    )
    INSERT #er_ChangedCluster (ClusterKey)
    SELECT DISTINCT side.ClusterKey
    FROM Formed AS c
    FULL JOIN Published AS m ON m.RecordKey = c.RecordKey
    CROSS APPLY (VALUES (c.ClusterKey), (m.ClusterKey)) AS side (ClusterKey)
    WHERE (c.RecordKey IS NULL OR m.RecordKey IS NULL OR c.ClusterKey <> m.ClusterKey OR c.Version <> m.Version)
        AND side.ClusterKey IS NOT NULL
    OPTION (RECOMPILE);

    INSERT #er_FormerMember (RecordKey, SourceId, RecordId, EntityId)
    SELECT m.RecordKey, m.SourceId, m.RecordId, m.EntityId
    FROM er_internal.EntityMember AS m
    JOIN #er_ChangedCluster AS changed ON changed.ClusterKey = m.ClusterKey
    WHERE m.JobId = @JobId AND (@IsPatch = 0 OR m.RecordKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    OPTION (RECOMPILE);

    INSERT #er_ClusteredMember (RecordKey, ClusterKey)
    SELECT c.RecordKey, c.ClusterKey
    FROM er_internal.ClusteredRecord AS c
    JOIN #er_ChangedCluster AS changed ON changed.ClusterKey = c.ClusterKey
    WHERE c.JobId = @JobId AND (@IsPatch = 0 OR c.RecordKey IN (SELECT g.RecordKey FROM er_internal.RegroupedRecord AS g WHERE g.JobId = @JobId))
    OPTION (RECOMPILE);
END;
