-- Sweeps a threshold down the scores of the kept pairs of the caller's #er_JudgedPair, filling its #er_CurvePoint and #er_Figure.
-- Pairs that were dropped, or never proposed, rank together below every score.
CREATE PROCEDURE er_internal.MeasureCurves
    @JobId int,
    @TruePairs float,
    @AllPairs float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @FalsePairs float = NULLIF(@AllPairs - @TruePairs, 0), @Resolution int = 1000;

    SELECT
        k.Score, SUM(CAST(j.IsTrue AS bigint)) AS NewTrue, SUM(CAST(1 - j.IsTrue AS bigint)) AS NewFalse,
        SUM(SUM(CAST(j.IsTrue AS bigint))) OVER (ORDER BY k.Score DESC ROWS UNBOUNDED PRECEDING) AS TruePositives,
        SUM(SUM(CAST(1 - j.IsTrue AS bigint))) OVER (ORDER BY k.Score DESC ROWS UNBOUNDED PRECEDING) AS FalsePositives
    INTO #er_ScoreStep
    FROM er_internal.KeptPair AS k
    JOIN #er_JudgedPair AS j ON j.LeftKey = k.LeftKey AND j.RightKey = k.RightKey
    WHERE k.JobId = @JobId
    GROUP BY k.Score;

    -- The ROC area is the share of (true, false) pairs of pairs that are in the right order, a tie counting half.
    DECLARE @AveragePrecision float, @InOrder float, @KeptTrue float, @KeptFalse float, @Steps bigint;

    SELECT
        @AveragePrecision = COALESCE(SUM(CAST(NewTrue AS float) * TruePositives / (TruePositives + FalsePositives)), 0) / @TruePairs,
        @InOrder = COALESCE(SUM(NewFalse * (TruePositives - NewTrue / 2e0)), 0),
        @KeptTrue = COALESCE(SUM(NewTrue), 0),
        @KeptFalse = COALESCE(SUM(NewFalse), 0),
        @Steps = COUNT_BIG(*)
    FROM #er_ScoreStep;

    INSERT #er_Figure (Position, Stage, Name, Value)
    VALUES
        (31, N'Links', N'PrecisionRecallArea', ROUND(@AveragePrecision, 12)),
        (32, N'Links', N'RocArea', (@InOrder + (@FalsePairs - @KeptFalse) * (@KeptTrue + @TruePairs) / 2) / (@TruePairs * @FalsePairs)),
        (33, N'Links', N'RocAreaOfKeptPairs', @InOrder / NULLIF(@KeptTrue * @KeptFalse, 0));

    -- The areas use every step. A long curve is stored with a point for each thousandth of score or of recall.
    INSERT #er_CurvePoint (Threshold, TruePositives, FalsePositives, Recall, FalsePositiveRate)
    SELECT s.Score, s.TruePositives, s.FalsePositives, s.TruePositives / @TruePairs, s.FalsePositives / @FalsePairs
    FROM
    (
        SELECT
            Score, TruePositives, FalsePositives,
            ROW_NUMBER() OVER (PARTITION BY FLOOR(@Resolution * Score), FLOOR(@Resolution * TruePositives / @TruePairs) ORDER BY Score) AS Place
        FROM #er_ScoreStep
    ) AS s
    WHERE s.Place = 1 OR @Steps <= @Resolution;
END;
