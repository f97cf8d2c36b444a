-- Fills the caller's #er_ClusterLink, and its #er_ClusterRecord with the records to group.
CREATE PROCEDURE er_internal.GatherLinkedRecords
    @JobId int,
    @Batch int,
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Regrouped (RecordKey int NOT NULL PRIMARY KEY);

    INSERT #er_ClusterLink WITH (TABLOCK) (LeftKey, RightKey, IsKnown)
    SELECT s.LeftKey, s.RightKey, 0
    FROM er_internal.PairScore AS s
    WHERE s.JobId = @JobId
        AND s.Score >= @Threshold
        AND NOT EXISTS (SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = @JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey)
    UNION ALL
    SELECT LeftKey, RightKey, 1 FROM er_internal.KnownPair WHERE JobId = @JobId AND IsSame = 1
    OPTION (RECOMPILE);

    IF @Batch = 1
        DELETE er_internal.ClusterMember WHERE JobId = @JobId;

    INSERT #er_Regrouped (RecordKey)
    SELECT DISTINCT side.RecordKey
    FROM #er_ClusterLink AS l
    CROSS APPLY (VALUES (l.LeftKey), (l.RightKey)) AS side (RecordKey)
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.ClusterMember AS m WHERE m.JobId = @JobId AND m.RecordKey = l.LeftKey)
        OR NOT EXISTS (SELECT 1 FROM er_internal.ClusterMember AS m WHERE m.JobId = @JobId AND m.RecordKey = l.RightKey);

    IF @Batch > 1
        INSERT #er_Regrouped (RecordKey)
        SELECT mate.RecordKey
        FROM er_internal.ClusterMember AS mate
        WHERE mate.JobId = @JobId
            AND mate.ClusterKey IN
            (
                SELECT m.ClusterKey FROM #er_Regrouped AS r JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = r.RecordKey
            )
        EXCEPT
        SELECT RecordKey FROM #er_Regrouped;

    INSERT #er_ClusterRecord (RecordKey, NodeKey, Fingerprint, SourceBit)
    SELECT r.RecordKey, r.RecordKey, r.Fingerprint, IIF(js.HasDuplicates = 1, 0, POWER(CAST(2 AS bigint), js.Position % 52))
    FROM #er_Regrouped AS g
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = g.RecordKey
    JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId;

    EXEC er_internal.FoldExactCopies @JobId;
END;
