-- Scores by the job's Fellegi-Sunter model the candidates that have no score yet.
CREATE PROCEDURE er_internal.ScoreByModel
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Stored before it is used, because SQL Server would compare a pair again for each use of its pattern.
    CREATE TABLE #er_PairPattern (LeftKey int NOT NULL, RightKey int NOT NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_BatchPair (LeftKey int NOT NULL, RightKey int NOT NULL);

    DECLARE @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);
    DECLARE @Model nvarchar(4000);

    -- The option Weight may have changed since training.
    IF @Batch = 1
    BEGIN
        DELETE er_internal.JobModel WHERE JobId = @JobId;
        INSERT er_internal.JobModel (JobId, Model) SELECT @JobId, Model FROM er_internal.PackedModel(@JobId);
    END;

    EXEC er_internal.ReadModel @JobId, @Model OUTPUT;

    -- A batch's few pairs are listed first, so that the planner does not fetch the records of them all.
    IF @Batch > 1
        INSERT #er_BatchPair (LeftKey, RightKey)
        SELECT c.LeftKey, c.RightKey
        FROM er_internal.UnscoredPair AS c
        JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = c.LeftKey
        JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = c.RightKey
        WHERE c.JobId = @JobId AND @Batch IN (a.Batch, b.Batch);

    INSERT #er_PairPattern WITH (TABLOCK) (LeftKey, RightKey, Pattern)
    SELECT c.LeftKey, c.RightKey, er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM
    (
        SELECT LeftKey, RightKey FROM er_internal.UnscoredPair WHERE JobId = @JobId AND @Batch = 1
        UNION ALL
        SELECT LeftKey, RightKey FROM #er_BatchPair
    ) AS c
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = c.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = c.RightKey
    OPTION (RECOMPILE);

    -- Far fewer patterns than pairs.
    SELECT Pattern, er_internal.OddsOfPattern(Pattern, @Model) AS Odds, er_internal.IsToldApart(Pattern, LEFT(@Model, 200)) AS IsBarred
    INTO #er_PatternScore
    FROM #er_PairPattern
    GROUP BY Pattern;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score, Odds, IsBarred)
    SELECT @JobId, c.LeftKey, c.RightKey, ROUND(s.Odds / (1 + s.Odds), 6), s.Odds, NULLIF(s.IsBarred, 0)
    FROM #er_PairPattern AS c
    JOIN #er_PatternScore AS s ON s.Pattern = c.Pattern;
END;
