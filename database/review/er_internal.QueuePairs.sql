-- Stores the caller's #er_QueueEntry with each record's id and values, leaving out pairs whose records are gone.
CREATE PROCEDURE er_internal.QueuePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM #er_QueueEntry)
        RETURN;

    CREATE TABLE #er_QueuedRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        SourceId int NOT NULL,
        SourcePosition int NOT NULL,
        RecordId nvarchar(800) COLLATE Latin1_General_100_BIN2 NOT NULL,
        ClusterKey int NOT NULL,
        Description nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL
    );

    INSERT #er_QueuedRecord (RecordKey, SourceId, SourcePosition, RecordId, ClusterKey)
    SELECT r.RecordKey, r.SourceId, js.Position, r.RecordId, COALESCE(c.ClusterKey, r.RecordKey)
    FROM (SELECT LeftKey AS RecordKey FROM #er_QueueEntry UNION SELECT RightKey FROM #er_QueueEntry) AS queued
    JOIN er_internal.Record AS r ON r.RecordKey = queued.RecordKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId
    LEFT JOIN er_internal.ClusterMember AS c ON c.JobId = @JobId AND c.RecordKey = r.RecordKey;

    EXEC er_internal.DescribeQueuedRecords @JobId;

    INSERT er_internal.ReviewPair
    (
        JobId, LeftKey, RightKey, Reason, Usefulness, Score, IsLinked, LeftSourceId, LeftId, RightSourceId, RightId, LeftValues, RightValues
    )
    SELECT
        @JobId, q.LeftKey, q.RightKey, q.Reason, q.Usefulness, q.Score,
        CASE WHEN l.ClusterKey = r.ClusterKey THEN 1 ELSE 0 END,
        l.SourceId, l.RecordId, r.SourceId, r.RecordId, COALESCE(l.Description, N''), COALESCE(r.Description, N'')
    FROM #er_QueueEntry AS q
    CROSS APPLY (VALUES (q.LeftKey, q.RightKey), (q.RightKey, q.LeftKey)) AS turned (LeftKey, RightKey)
    JOIN #er_QueuedRecord AS l ON l.RecordKey = turned.LeftKey
    JOIN #er_QueuedRecord AS r ON r.RecordKey = turned.RightKey
    WHERE l.SourcePosition < r.SourcePosition OR (l.SourcePosition = r.SourcePosition AND l.RecordKey < r.RecordKey);
END;
