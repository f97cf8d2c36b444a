-- Numbers the sampled pairs that would teach most, leaving out those in the caller's #er_WantedPair, which are answered.
CREATE PROCEDURE er_internal.AskQuestions
    @JobId int,
    @Answers nvarchar(max),
    @Spreads nvarchar(64)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Questions int = 40, @Weights nvarchar(64) = (SELECT TaughtWeights FROM er_internal.JobScorer WHERE JobId = @JobId);

    -- Most pairs are plainly no match, and by their number alone they would draw all the questions.
    DECLARE @Pool nvarchar(max) =
    (
        SELECT STRING_AGG(CAST(er_internal.PackExample(p.Number, CAST(0 AS bit), SQRT(p.Pairs), verdict.LogOdds, p.Vector) AS nvarchar(max)), N'')
        FROM er_internal.SamplePair AS p
        CROSS APPLY er_internal.Verdict(p.UntaughtScore) AS verdict
        WHERE p.JobId = @JobId AND NOT EXISTS (SELECT 1 FROM #er_WantedPair AS w WHERE w.LeftKey = p.LeftKey AND w.RightKey = p.RightKey)
    );

    SELECT Place, Number INTO #er_Question FROM er_internal.ChooseQuestions(@Pool, @Answers, @Weights, @Spreads, @Questions);

    UPDATE p
    SET Question = q.Place
    FROM er_internal.SamplePair AS p
    LEFT JOIN #er_Question AS q ON q.Number = p.Number
    WHERE p.JobId = @JobId AND COALESCE(p.Question, q.Place) IS NOT NULL;
END;
