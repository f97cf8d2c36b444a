-- Removes the clusters that a batch may change, and fills the caller's #er_ClusterLink with the links among their records.
CREATE PROCEDURE er_internal.GatherChangedLinks
    @JobId int,
    @Batch int,
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Regrouped (RecordKey int NOT NULL PRIMARY KEY, Step int NOT NULL);
    -- The records whose links are followed in this step, and those that the step reaches.
    CREATE TABLE #er_Restless (RecordKey int NOT NULL PRIMARY KEY);
    CREATE TABLE #er_Reached (RecordKey int NOT NULL);

    DECLARE @Step int = 0;

    INSERT #er_Restless (RecordKey)
    SELECT RecordKey FROM er_internal.JobRecord WHERE JobId = @JobId AND Batch = @Batch
    UNION
    SELECT RecordKey FROM er_internal.UnsettledRecord WHERE JobId = @JobId
    UNION
    -- What kept two records of one identifier apart may have gone. Such pairs are few.
    SELECT side.RecordKey
    FROM er_internal.UnmetIdentity AS u
    CROSS APPLY (VALUES (u.LeftKey), (u.RightKey)) AS side (RecordKey)
    WHERE u.JobId = @JobId;

    WHILE EXISTS (SELECT 1 FROM #er_Restless)
    BEGIN
        SET @Step += 1;

        INSERT #er_Reached (RecordKey)
        SELECT RecordKey FROM #er_Restless
        UNION ALL
        SELECT l.RightKey FROM er_internal.ClusterLink(@JobId, @Threshold) AS l WHERE l.LeftKey IN (SELECT RecordKey FROM #er_Restless)
        UNION ALL
        SELECT l.LeftKey FROM er_internal.ClusterLink(@JobId, @Threshold) AS l WHERE l.RightKey IN (SELECT RecordKey FROM #er_Restless)
        OPTION (RECOMPILE);

        INSERT #er_Regrouped (RecordKey, Step)
        SELECT RecordKey, @Step
        FROM
        (
            SELECT RecordKey FROM #er_Reached
            UNION
            SELECT mate.RecordKey
            FROM er_internal.ClusterMember AS mate
            WHERE mate.JobId = @JobId
                AND mate.ClusterKey IN
                (
                    SELECT m.ClusterKey FROM #er_Reached AS r JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = r.RecordKey
                )
            EXCEPT
            SELECT RecordKey FROM #er_Regrouped
        ) AS added;

        TRUNCATE TABLE #er_Restless;
        TRUNCATE TABLE #er_Reached;

        -- A constraint or a decision may now turn a follower away from its partner, and then it needs its other partners.
        IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND IsFollower = 1)
            INSERT #er_Restless (RecordKey)
            SELECT g.RecordKey
            FROM #er_Regrouped AS g
            JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = g.RecordKey
            JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = r.SourceId AND js.IsFollower = 1
            WHERE g.Step = @Step
                AND g.RecordKey IN
                (
                    SELECT RecordKey FROM er_internal.ConstraintValue WHERE JobId = @JobId AND Kind = N'MustAgree'
                    UNION ALL
                    SELECT RecordKey FROM er_internal.KnownRecord WHERE JobId = @JobId
                );
    END;

    INSERT er_internal.RegroupedRecord (JobId, RecordKey) SELECT @JobId, RecordKey FROM #er_Regrouped;

    DELETE m FROM er_internal.ClusterMember AS m JOIN #er_Regrouped AS g ON g.RecordKey = m.RecordKey WHERE m.JobId = @JobId;

    INSERT #er_ClusterLink (LeftKey, RightKey, Duty)
    SELECT l.LeftKey, l.RightKey, l.Duty
    FROM er_internal.ClusterLink(@JobId, @Threshold) AS l
    WHERE l.LeftKey IN (SELECT RecordKey FROM #er_Regrouped) AND l.RightKey IN (SELECT RecordKey FROM #er_Regrouped)
    OPTION (RECOMPILE);
END;
