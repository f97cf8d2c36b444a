-- Replaces the caller's #er_FormerMember by its #er_PublishMember, writing only the rows that differ.
CREATE PROCEDURE er_internal.StoreMembers
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE m
    FROM er_internal.EntityMember AS m WITH (TABLOCKX)
    JOIN #er_FormerMember AS f ON f.RecordKey = m.RecordKey
    WHERE m.JobId = @JobId
        AND NOT EXISTS
        (
            SELECT 1
            FROM #er_PublishMember AS p
            WHERE p.RecordKey = m.RecordKey AND p.EntityId = m.EntityId AND p.ClusterKey = m.ClusterKey AND p.Version = m.Version
        );

    INSERT er_internal.EntityMember WITH (TABLOCKX) (JobId, RecordKey, SourceId, RecordId, EntityId, ClusterKey, Version)
    SELECT @JobId, p.RecordKey, p.SourceId, p.RecordId, p.EntityId, p.ClusterKey, p.Version
    FROM #er_PublishMember AS p
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.EntityMember AS m WHERE m.JobId = @JobId AND m.RecordKey = p.RecordKey);
END;
