-- Stores what answers taught: by name, so that it can move to another database, and as a vector for scoring.
CREATE PROCEDURE er_internal.StoreLearntWeights
    @JobId int,
    @Weights nvarchar(64)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF er_internal.WeighVector(@Weights, @Weights) = 0
        SET @Weights = NULL;

    IF @Weights IS NULL AND NOT EXISTS (SELECT 1 FROM er_internal.JobScorer WHERE JobId = @JobId AND TaughtWeights IS NOT NULL)
        AND NOT EXISTS (SELECT 1 FROM er_internal.LearntWeight WHERE JobId = @JobId)
        RETURN;

    SELECT f.Name, MAX(er_internal.VectorValue(@Weights, f.Place)) AS Weight
    INTO #er_NamedWeight
    FROM er_internal.JobFeature AS f
    WHERE f.JobId = @JobId AND @Weights IS NOT NULL
    GROUP BY f.Name;

    BEGIN TRANSACTION;

    DELETE er_internal.LearntWeight WHERE JobId = @JobId AND Adopted = 0;

    UPDATE w SET Weight = n.Weight FROM er_internal.LearntWeight AS w JOIN #er_NamedWeight AS n ON n.Name = w.Feature WHERE w.JobId = @JobId;

    INSERT er_internal.LearntWeight (JobId, Feature, Weight, Adopted)
    SELECT @JobId, n.Name, n.Weight, 0
    FROM #er_NamedWeight AS n
    WHERE n.Weight <> 0 AND NOT EXISTS (SELECT 1 FROM er_internal.LearntWeight AS w WHERE w.JobId = @JobId AND w.Feature = n.Name);

    UPDATE er_internal.JobScorer SET TaughtWeights = @Weights WHERE JobId = @JobId;

    UPDATE p
    SET Score = taught.Score
    FROM er_internal.SamplePair AS p
    CROSS APPLY er_internal.TaughtScore(p.UntaughtScore, er_internal.WeighVector(p.Vector, @Weights), @Weights) AS taught
    WHERE p.JobId = @JobId;

    COMMIT;
END;
