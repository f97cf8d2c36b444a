-- Follows the caller's #er_ClusterMerge to each node's final cluster, and stores the clusters of its #er_ClusterRecord.
CREATE PROCEDURE er_internal.StoreClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Each pass halves the distance to the end of a chain of merges.
    WHILE 1 = 1
    BEGIN
        UPDATE m SET IntoKey = later.IntoKey FROM #er_ClusterMerge AS m JOIN #er_ClusterMerge AS later ON later.NodeKey = m.IntoKey;

        IF @@ROWCOUNT = 0
            BREAK;
    END;

    WITH Member AS
    (
        SELECT r.RecordKey, COALESCE(m.IntoKey, r.NodeKey) AS ClusterKey
        FROM #er_ClusterRecord AS r
        LEFT JOIN #er_ClusterMerge AS m ON m.NodeKey = r.NodeKey
    )
    INSERT er_internal.ClusterMember (JobId, RecordKey, ClusterKey)
    SELECT @JobId, RecordKey, ClusterKey FROM Member WHERE ClusterKey IN (SELECT ClusterKey FROM Member WHERE RecordKey <> ClusterKey);
END;
