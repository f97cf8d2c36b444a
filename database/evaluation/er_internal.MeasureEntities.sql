-- Adds to the caller's #er_Figure how the job's clusters agree with the true entities, by pairs and by Bagga and
-- Baldwin's B-cubed. Both come from counts of records, so a large cluster costs no more than its size.
CREATE PROCEDURE er_internal.MeasureEntities
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_TrueEntity (RecordKey int NOT NULL PRIMARY KEY, EntityKey int NOT NULL);

    EXEC er_internal.CloseTruth;

    SELECT
        r.SourceId, r.IsCovered,
        COALESCE(m.ClusterKey, r.RecordKey) AS ClusterKey, COALESCE(t.EntityKey, r.RecordKey) AS EntityKey
    INTO #er_Placed
    FROM #er_JudgedRecord AS r
    LEFT JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = r.RecordKey
    LEFT JOIN #er_TrueEntity AS t ON t.RecordKey = r.RecordKey
    WHERE r.SourceId IN (SELECT LeftSourceId FROM #er_JudgedSources);

    -- The judged pairs within the clusters, within the true entities, and within both.
    DECLARE @Found float, @True float, @Correct float;

    WITH Size AS
    (
        SELECT g.Kind, g.ClusterKey, g.EntityKey, p.SourceId, COUNT_BIG(*) AS Records, SUM(CAST(1 - p.IsCovered AS bigint)) AS Uncovered
        FROM #er_Placed AS p
        CROSS APPLY
        (
            VALUES (N'Found', p.ClusterKey, 0), (N'True', 0, p.EntityKey), (N'Correct', p.ClusterKey, p.EntityKey)
        ) AS g (Kind, ClusterKey, EntityKey)
        GROUP BY g.Kind, g.ClusterKey, g.EntityKey, p.SourceId
    ),
    Counted AS
    (
        SELECT
            l.Kind,
            l.Records * r.Records - l.Uncovered * r.Uncovered - CASE WHEN l.SourceId = r.SourceId THEN l.Records - l.Uncovered ELSE 0 END AS Twice
        FROM Size AS l
        JOIN Size AS r ON r.Kind = l.Kind AND r.ClusterKey = l.ClusterKey AND r.EntityKey = l.EntityKey
        JOIN #er_JudgedSources AS s ON s.LeftSourceId = l.SourceId AND s.RightSourceId = r.SourceId
    )
    SELECT
        @Found = SUM(CASE WHEN Kind = N'Found' THEN Twice ELSE 0 END) / 2,
        @True = SUM(CASE WHEN Kind = N'True' THEN Twice ELSE 0 END) / 2,
        @Correct = SUM(CASE WHEN Kind = N'Correct' THEN Twice ELSE 0 END) / 2
    FROM Counted;

    DECLARE @Precision float, @Recall float;

    SELECT @Precision = ROUND(AVG(p.InBoth / p.InCluster), 12), @Recall = ROUND(AVG(p.InBoth / p.InEntity), 12)
    FROM
    (
        SELECT
            IsCovered,
            CAST(COUNT(*) OVER (PARTITION BY ClusterKey, EntityKey) AS float) AS InBoth,
            COUNT(*) OVER (PARTITION BY ClusterKey) AS InCluster,
            COUNT(*) OVER (PARTITION BY EntityKey) AS InEntity
        FROM #er_Placed
    ) AS p
    WHERE p.IsCovered = 1;

    DECLARE @BCubed float = (SELECT Value FROM er_internal.HarmonicMean(@Precision, @Recall));

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES
        (51, N'Entities', N'PairwisePrecision', @Correct / NULLIF(@Found, 0)),
        (52, N'Entities', N'PairwiseRecall', @Correct / @True),
        (53, N'Entities', N'PairwiseF1', 2 * @Correct / (@Found + @True)),
        (54, N'Entities', N'BCubedPrecision', @Precision),
        (55, N'Entities', N'BCubedRecall', @Recall),
        (56, N'Entities', N'BCubedF1', @BCubed);
END;
