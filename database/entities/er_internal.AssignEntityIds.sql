-- Gives each cluster of the caller's #er_ClusteredMember an id, in its #er_PublishMember, and says in its #er_PublishEvent
-- what became of the entities of its #er_FormerMember.
CREATE PROCEDURE er_internal.AssignEntityIds
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Where each former entity's records are now. Place 1 is its largest part, which has the claim to its id.
    CREATE TABLE #er_EntityPart (EntityId bigint NOT NULL, ClusterKey int NOT NULL, Records int NOT NULL, Place int NOT NULL);
    CREATE TABLE #er_InheritedId (ClusterKey int NOT NULL PRIMARY KEY, EntityId bigint NOT NULL);
    CREATE TABLE #er_ClusterEntity (ClusterKey int NOT NULL PRIMARY KEY, EntityId bigint NOT NULL, Records int NOT NULL);

    -- Records are followed by id, because one that was deleted and loaded again since the last publish has a new key.
    INSERT #er_EntityPart (EntityId, ClusterKey, Records, Place)
    SELECT f.EntityId, c.ClusterKey, COUNT(*), ROW_NUMBER() OVER (PARTITION BY f.EntityId ORDER BY COUNT(*) DESC, c.ClusterKey)
    FROM #er_FormerMember AS f
    JOIN er_internal.Record AS r ON r.SourceId = f.SourceId AND r.RecordId = f.RecordId
    JOIN #er_ClusteredMember AS c ON c.RecordKey = r.RecordKey
    GROUP BY f.EntityId, c.ClusterKey;

    -- Of several claims on one cluster the largest wins, and then the oldest.
    INSERT #er_InheritedId (ClusterKey, EntityId)
    SELECT claim.ClusterKey, claim.EntityId
    FROM
    (
        SELECT ClusterKey, EntityId, ROW_NUMBER() OVER (PARTITION BY ClusterKey ORDER BY Records DESC, EntityId) AS Place
        FROM #er_EntityPart
        WHERE Place = 1
    ) AS claim
    WHERE claim.Place = 1;

    DECLARE @LastEntityId bigint = (SELECT COALESCE(MAX(EntityId), 0) FROM er_internal.EntityEvent WHERE JobId = @JobId);

    INSERT #er_ClusterEntity (ClusterKey, EntityId, Records)
    SELECT
        c.ClusterKey,
        COALESCE(i.EntityId, @LastEntityId + ROW_NUMBER() OVER (ORDER BY i.EntityId, c.ClusterKey)),
        c.Records
    FROM (SELECT ClusterKey, COUNT(*) AS Records FROM #er_ClusteredMember GROUP BY ClusterKey) AS c
    LEFT JOIN #er_InheritedId AS i ON i.ClusterKey = c.ClusterKey;

    INSERT #er_PublishMember (RecordKey, SourceId, RecordId, Version, ClusterKey, EntityId, EntitySize)
    SELECT r.RecordKey, r.SourceId, r.RecordId, r.Version, e.ClusterKey, e.EntityId, e.Records
    FROM #er_ClusteredMember AS c
    JOIN #er_ClusterEntity AS e ON e.ClusterKey = c.ClusterKey
    JOIN er_internal.Record AS r ON r.RecordKey = c.RecordKey;

    INSERT #er_PublishEvent (EntityId, Event, ToEntityId, Records)
    SELECT EntityId, N'Created', NULL, Records FROM #er_ClusterEntity WHERE EntityId > @LastEntityId;

    INSERT #er_PublishEvent (EntityId, Event, ToEntityId, Records)
    SELECT p.EntityId, CASE WHEN p.Place = 1 THEN N'Merged' ELSE N'Split' END, e.EntityId, p.Records
    FROM #er_EntityPart AS p
    JOIN #er_ClusterEntity AS e ON e.ClusterKey = p.ClusterKey
    WHERE e.EntityId <> p.EntityId;

    INSERT #er_PublishEvent (EntityId, Event, ToEntityId, Records)
    SELECT f.EntityId, N'Retired', NULL, COUNT(*)
    FROM #er_FormerMember AS f
    WHERE NOT EXISTS (SELECT 1 FROM #er_EntityPart AS p WHERE p.EntityId = f.EntityId)
    GROUP BY f.EntityId;
END;
