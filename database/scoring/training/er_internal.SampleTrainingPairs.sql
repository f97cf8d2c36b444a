-- Fills the caller's #er_Pattern from a sample of the candidates, and its #er_Contest with those that have rivals.
CREATE PROCEDURE er_internal.SampleTrainingPairs
    @JobId int,
    @Pairs bigint OUTPUT,
    @Sampled float OUTPUT -- The share of the candidates that was taken.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 50000, @Layout nvarchar(32) = (SELECT Layout FROM er_internal.JobProfile WHERE JobId = @JobId);
    DECLARE @Stride bigint = 1 + (SELECT COUNT_BIG(*) FROM er_internal.CandidatePair WHERE JobId = @JobId) / @SampleSize;
    SET @Sampled = 1e0 / @Stride;

    CREATE TABLE #er_SampledPair (LeftKey int NOT NULL, RightKey int NOT NULL, PRIMARY KEY (LeftKey, RightKey));
    CREATE TABLE #er_TrainingPair (LeftKey int NOT NULL, RightKey int NOT NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    -- Across sources a record is taken with all its candidates, so that they can compete. Many copies of a row count as one.
    WITH Taken AS
    (
        SELECT c.LeftKey, c.RightKey,
            ROW_NUMBER() OVER (PARTITION BY a.SourceId, a.Fingerprint, b.SourceId, b.Fingerprint ORDER BY c.LeftKey, c.RightKey) AS Copy
        FROM er_internal.CandidatePair AS c
        JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = c.LeftKey
        JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = c.RightKey
        WHERE c.JobId = @JobId
            AND CASE
                WHEN a.SourceId < b.SourceId THEN a.Fingerprint
                WHEN a.SourceId > b.SourceId THEN b.Fingerprint
                ELSE a.Fingerprint / 4 + b.Fingerprint / 4
            END % @Stride = 0
    )
    INSERT #er_SampledPair (LeftKey, RightKey) SELECT LeftKey, RightKey FROM Taken WHERE Copy = 1;

    SET @Pairs = ROWCOUNT_BIG();

    INSERT #er_TrainingPair (LeftKey, RightKey, Pattern)
    SELECT s.LeftKey, s.RightKey, er_internal.ComparePair(a.Packed, b.Packed, @Layout)
    FROM #er_SampledPair AS s
    JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = s.LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = s.RightKey;

    INSERT #er_Pattern (PatternId, Pattern, Pairs)
    SELECT ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), Pattern, COUNT(*) FROM #er_TrainingPair GROUP BY Pattern;

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
        INSERT #er_Contest (LeftKey, RightKey, FirstSeat, SecondSeat, Odds, SecondBid, Score, PatternId)
        SELECT t.LeftKey, t.RightKey, s.FirstSeat, s.SecondSeat, 0, 0, 0, p.PatternId
        FROM #er_TrainingPair AS t
        JOIN #er_Pattern AS p ON p.Pattern = t.Pattern
        JOIN er_internal.ContestedPair AS s ON s.JobId = @JobId AND s.LeftKey = t.LeftKey AND s.RightKey = t.RightKey;
END;
