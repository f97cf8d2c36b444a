-- The Cluster step of an incremental run: only the clusters that the batch touched are formed again.
CREATE PROCEDURE er_internal.ClusterBatch
    @JobId int,
    @RunId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Rows bigint;
    EXEC er_internal.BeginStep @JobId, @RunId, N'Cluster';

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

    EXEC er_internal.ClusterJob @JobId, @Rows OUTPUT, @Batch;
    EXEC er_internal.EndStep @JobId, @RunId, N'Cluster', @Rows;
END;
