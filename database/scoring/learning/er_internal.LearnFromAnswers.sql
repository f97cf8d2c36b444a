-- Fits the job's weights to its answers, and chooses the next questions from its sample. The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.LearnFromAnswers
    @JobId int,
    @Answered int = NULL OUTPUT,
    @AnsweredSame int = NULL OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostAnswers int = 5000, @Answers nvarchar(max) = N'', @Givens nvarchar(max) = N'';
    DECLARE @Weights nvarchar(64), @Start nvarchar(64), @Spreads nvarchar(64);

    -- Scores lean: in a link by names a row's best partner is worth having a little below evens, and within one table a wrong link
    -- can merge two groups. Answers are to correct the odds, and leave the lean as it is.
    DECLARE @Lean float =
    (
        SELECT CASE WHEN IsLedByNames = 0 THEN 0 WHEN (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1 THEN 0.7 ELSE -0.7 END
        FROM er_internal.JobScorer
        WHERE JobId = @JobId
    );

    CREATE TABLE #er_WantedPair (LeftKey int NOT NULL, RightKey int NOT NULL, IsSame bit NOT NULL);
    CREATE TABLE #er_DescribedPair (LeftKey int NOT NULL, RightKey int NOT NULL, Vector nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_WantedPair (LeftKey, RightKey, IsSame)
    SELECT TOP (@MostAnswers) LeftKey, RightKey, IsSame FROM er_internal.Answer WHERE JobId = @JobId ORDER BY er_internal.MixHash(LeftKey, RightKey), IsSame;

    SELECT @Answered = COUNT(*), @AnsweredSame = COUNT(CASE WHEN IsSame = 1 THEN 1 END) FROM #er_WantedPair;

    IF @Answered > 0
    BEGIN
        EXEC er_internal.DescribePairs @JobId;

        -- Many answers about one record, as from splitting an entity, count as one. A pair never compared has no score to correct.
        WITH Repeated AS
        (
            SELECT side.RecordKey, COUNT(*) AS Answers
            FROM #er_WantedPair AS w
            CROSS APPLY (VALUES (w.LeftKey), (w.RightKey)) AS side (RecordKey)
            GROUP BY side.RecordKey
        )
        SELECT @Answers = COALESCE(STRING_AGG(CAST(
            er_internal.PackExample(0, w.IsSame, 1e0 / IIF(a.Answers > b.Answers, a.Answers, b.Answers), verdict.LogOdds - @Lean, d.Vector) AS nvarchar(max)), N''), N'')
        FROM #er_WantedPair AS w
        JOIN Repeated AS a ON a.RecordKey = w.LeftKey
        JOIN Repeated AS b ON b.RecordKey = w.RightKey
        JOIN #er_DescribedPair AS d ON d.LeftKey = w.LeftKey AND d.RightKey = w.RightKey
        JOIN er_internal.PairScore AS s ON s.JobId = @JobId AND s.LeftKey = w.LeftKey AND s.RightKey = w.RightKey
        CROSS APPLY er_internal.Verdict(COALESCE(s.UntaughtScore, s.Score)) AS verdict;

        SET @Givens = COALESCE((SELECT Examples FROM er_internal.Strangers(@JobId)), N'');
    END;

    SELECT
        @Start = er_internal.PackVector(STRING_AGG(CONCAT(f.Place, N'=', CAST(ROUND(1000 * COALESCE(w.Adopted, 0), 0) AS int)), N','), MAX(f.Place)),
        @Spreads = er_internal.PackVector(STRING_AGG(CONCAT(f.Place, N'=', CAST(1000 * f.Spread AS int)), N','), MAX(f.Place))
    FROM er_internal.JobFeature AS f
    LEFT JOIN er_internal.LearntWeight AS w ON w.JobId = f.JobId AND w.Feature = f.Name
    WHERE f.JobId = @JobId;

    SET @Weights = er_internal.LearnWeights(@Answers, @Givens, @Start, @Spreads);

    EXEC er_internal.StoreLearntWeights @JobId, @Weights;
    EXEC er_internal.AskQuestions @JobId, @Answers, @Spreads;
END;
