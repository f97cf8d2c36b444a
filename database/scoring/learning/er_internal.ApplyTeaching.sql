-- Corrects by what answers taught the scores that are not yet corrected.
CREATE PROCEDURE er_internal.ApplyTeaching
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Weights nvarchar(64) = (SELECT TaughtWeights FROM er_internal.JobScorer WHERE JobId = @JobId);

    IF @Weights IS NULL
        RETURN;

    CREATE TABLE #er_WantedPair (LeftKey int NOT NULL, RightKey int NOT NULL);
    CREATE TABLE #er_DescribedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_WantedPair (LeftKey, RightKey) SELECT LeftKey, RightKey FROM er_internal.PairScore WHERE JobId = @JobId AND Taught IS NULL;

    EXEC er_internal.DescribePairs @JobId;

    UPDATE s
    SET Taught = er_internal.WeighVector(d.Vector, @Weights)
    FROM er_internal.PairScore AS s
    JOIN #er_DescribedPair AS d ON d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey
    WHERE s.JobId = @JobId;

    UPDATE s
    SET UntaughtScore = s.Score, Score = taught.Score
    FROM er_internal.PairScore AS s
    CROSS APPLY er_internal.TaughtScore(s.Score, s.Taught, @Weights) AS taught
    WHERE s.JobId = @JobId AND s.UntaughtScore IS NULL;
END;
