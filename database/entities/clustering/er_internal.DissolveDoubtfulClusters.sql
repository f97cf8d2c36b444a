-- Removes the clusters that newer scores or decisions no longer support, so that they are formed again.
CREATE PROCEDURE er_internal.DissolveDoubtfulClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Doubted (RecordKey int NOT NULL);

    -- Between sources a rival that comes weakens a link of two old records, and one that goes may leave a new link.
    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
    BEGIN
        DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);

        INSERT #er_Doubted (RecordKey)
        SELECT s.LeftKey
        FROM er_internal.PairScore AS s
        LEFT JOIN er_internal.EntityLink AS l ON l.JobId = @JobId AND l.LeftKey = s.LeftKey AND l.RightKey = s.RightKey
        WHERE s.JobId = @JobId AND IIF(l.JobId IS NULL, IIF(s.Score >= @Threshold, 1, 0), IIF(l.IsDecided = 0 AND s.Score < l.Score, 1, 0)) = 1;
    END;

    -- Decisions can reach further than a cluster when their records come or go, and they are few.
    INSERT #er_Doubted (RecordKey)
    SELECT k.LeftKey
    FROM er_internal.KnownPair AS k
    LEFT JOIN er_internal.ClusterMember AS m ON m.JobId = k.JobId AND m.RecordKey = k.LeftKey
    LEFT JOIN er_internal.ClusterMember AS other ON other.JobId = k.JobId AND other.RecordKey = k.RightKey
    WHERE k.JobId = @JobId AND k.IsSame <> IIF(other.ClusterKey = m.ClusterKey, 1, 0);

    IF EXISTS (SELECT 1 FROM #er_Doubted)
        EXEC er_internal.DissolveClusters @JobId;
END;
