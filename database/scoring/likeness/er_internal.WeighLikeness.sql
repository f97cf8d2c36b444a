-- Weighs the likeness of names into the odds of the pairs that the model of agreement has just scored.
-- The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.WeighLikeness
    @JobId int,
    @SurveysJob bit -- 1 when these are all of the job's pairs, which then show its richness.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @IsLedByNames bit, @ContestedWeights nvarchar(64), @FreeWeights nvarchar(64);
    SELECT @IsLedByNames = IsLedByNames, @ContestedWeights = ContestedWeights, @FreeWeights = FreeWeights
    FROM er_internal.JobScorer
    WHERE JobId = @JobId;

    CREATE TABLE #er_WantedPair (LeftKey int NOT NULL, RightKey int NOT NULL);
    CREATE TABLE #er_MeasuredPair
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstKey int NOT NULL, SecondKey int NOT NULL,
        FirstSourceId int NOT NULL, SecondSourceId int NOT NULL, IsCopy bit NOT NULL, Features nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_Rival (RecordKey int NOT NULL, OtherSourceId int NOT NULL, Best int NOT NULL, Second int NOT NULL, RunnersUp int NOT NULL);
    CREATE TABLE #er_PlacedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Choosers int NOT NULL, IsCopy bit NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_WantedPair (LeftKey, RightKey)
    SELECT LeftKey, RightKey
    FROM er_internal.PairScore
    WHERE JobId = @JobId AND ModelOdds IS NULL AND LEN(@FreeWeights) > 0 AND (@IsLedByNames = 1 OR Odds BETWEEN 0.02 AND 50);

    IF @@ROWCOUNT = 0
        RETURN;

    EXEC er_internal.MeasurePairs @JobId;

    IF @IsLedByNames = 1
        UPDATE s
        SET Likeness = CAST(1000 * er_internal.VectorValue(p.Features, 1) + 0.5 AS int)
        FROM er_internal.PairScore AS s
        JOIN #er_MeasuredPair AS p ON p.LeftKey = s.LeftKey AND p.RightKey = s.RightKey
        WHERE s.JobId = @JobId;

    EXEC er_internal.RankRivals @JobId;

    IF @IsLedByNames = 1 AND @SurveysJob = 1
        EXEC er_internal.MeasureRichness @JobId;

    EXEC er_internal.PlacePairs @JobId;

    SELECT LeftKey, RightKey, IsCopy, er_internal.WeighVector(Vector, IIF(Choosers = 0, @FreeWeights, @ContestedWeights)) AS Weighed
    INTO #er_WeighedPair
    FROM #er_PlacedPair;

    UPDATE s
    SET ModelOdds = s.Odds, Odds = likely.Odds, Score = ROUND(likely.Odds / (1 + likely.Odds), 6)
    FROM er_internal.PairScore AS s
    JOIN #er_WeighedPair AS p ON p.LeftKey = s.LeftKey AND p.RightKey = s.RightKey
    CROSS APPLY er_internal.LikelyOdds(@IsLedByNames, p.Weighed, s.Odds, s.IsBarred, p.IsCopy) AS likely
    WHERE s.JobId = @JobId;
END;
