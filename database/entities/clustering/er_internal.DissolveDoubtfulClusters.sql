-- Removes the clusters that newer scores or decisions no longer support, so that they are formed again.
CREATE PROCEDURE er_internal.DissolveDoubtfulClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A new rival can weaken a link between two old records.
    DELETE er_internal.ClusterMember
    WHERE JobId = @JobId
        AND ClusterKey IN
        (
            SELECT m.ClusterKey
            FROM er_internal.EntityLink AS l
            JOIN er_internal.PairScore AS s ON s.JobId = l.JobId AND s.LeftKey = l.LeftKey AND s.RightKey = l.RightKey
            JOIN er_internal.ClusterMember AS m ON m.JobId = l.JobId AND m.RecordKey = l.LeftKey
            WHERE l.JobId = @JobId AND l.IsDecided = 0 AND s.Score < l.Score
        );

    -- Decisions can reach further than a cluster when their records come or go, and they are few.
    DELETE er_internal.ClusterMember
    WHERE JobId = @JobId
        AND ClusterKey IN
        (
            SELECT m.ClusterKey
            FROM er_internal.KnownPair AS k
            JOIN er_internal.ClusterMember AS m ON m.JobId = k.JobId AND m.RecordKey = k.LeftKey
            LEFT JOIN er_internal.ClusterMember AS other ON other.JobId = k.JobId AND other.RecordKey = k.RightKey
            WHERE k.JobId = @JobId AND k.IsSame <> IIF(other.ClusterKey = m.ClusterKey, 1, 0)
        );
END;
