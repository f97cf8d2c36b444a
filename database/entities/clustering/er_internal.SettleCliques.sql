-- Most entities are records that all link to each other and to nothing else, and the rounds could only merge those.
-- Stores them at once, and fills the caller's #er_ClusterRecord with the other records of its #er_ClusterLink.
CREATE PROCEDURE er_internal.SettleCliques
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A record's group is the least key among itself and those that it links to.
    CREATE TABLE #er_LinkedRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        GroupKey int NOT NULL,
        Links int NOT NULL,
        SourceId int NOT NULL,
        Fingerprint bigint NOT NULL,
        SourceBit bigint NOT NULL,
        IsFollower int NOT NULL,
        Signature bigint NOT NULL
    );
    CREATE TABLE #er_DoubtfulGroup (GroupKey int NOT NULL PRIMARY KEY);

    INSERT #er_LinkedRecord WITH (TABLOCK) (RecordKey, GroupKey, Links, SourceId, Fingerprint, SourceBit, IsFollower, Signature)
    SELECT
        r.RecordKey, linked.GroupKey, linked.Links, r.SourceId, r.Fingerprint,
        IIF(js.HasDuplicates = 1, 0, POWER(CAST(2 AS bigint), js.Position % 52)), IIF(js.IsFollower = 1, 1, 0), COALESCE(c.Signature, 0)
    FROM
    (
        SELECT side.RecordKey, MIN(l.LeftKey) AS GroupKey, COUNT(*) AS Links
        FROM #er_ClusterLink AS l
        CROSS APPLY (VALUES (l.LeftKey), (l.RightKey)) AS side (RecordKey)
        GROUP BY side.RecordKey
    ) AS linked
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = linked.RecordKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId
    LEFT JOIN er_internal.ConstrainedRecord AS c ON c.JobId = @JobId AND c.RecordKey = r.RecordKey;

    INSERT #er_DoubtfulGroup (GroupKey)
    SELECT GroupKey FROM #er_LinkedRecord GROUP BY GroupKey HAVING MIN(Links) <> COUNT(*) - 1 OR MIN(Signature) <> MAX(Signature)
    UNION
    SELECT side.GroupKey
    FROM #er_ClusterLink AS l
    JOIN #er_LinkedRecord AS a ON a.RecordKey = l.LeftKey
    JOIN #er_LinkedRecord AS b ON b.RecordKey = l.RightKey
    CROSS APPLY (VALUES (a.GroupKey), (b.GroupKey)) AS side (GroupKey)
    WHERE a.GroupKey <> b.GroupKey OR a.SourceBit & b.SourceBit <> 0 OR l.Duty > 0
    UNION
    SELECT r.GroupKey FROM er_internal.KnownRecord AS k JOIN #er_LinkedRecord AS r ON r.RecordKey = k.RecordKey WHERE k.JobId = @JobId;

    INSERT er_internal.ClusterMember (JobId, RecordKey, ClusterKey)
    SELECT @JobId, r.RecordKey, r.GroupKey
    FROM #er_LinkedRecord AS r
    WHERE NOT EXISTS (SELECT 1 FROM #er_DoubtfulGroup AS d WHERE d.GroupKey = r.GroupKey);

    INSERT #er_ClusterRecord (RecordKey, NodeKey, SourceId, Fingerprint, SourceBit, IsFollower)
    SELECT r.RecordKey, r.RecordKey, r.SourceId, r.Fingerprint, r.SourceBit, r.IsFollower
    FROM #er_LinkedRecord AS r
    JOIN #er_DoubtfulGroup AS d ON d.GroupKey = r.GroupKey;
END;
