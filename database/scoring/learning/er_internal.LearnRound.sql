-- The work of er.Learn: refits the weights, notes what that changes, and outdates the scores if it changes anything.
CREATE PROCEDURE er_internal.LearnRound
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Threshold float = (SELECT CAST(Value AS float) FROM er_internal.OptionValue(@JobId, N'Threshold', NULL, NULL));
    DECLARE @Before nvarchar(64) = (SELECT TaughtWeights FROM er_internal.JobScorer WHERE JobId = @JobId), @Answered int, @AnsweredSame int;

    SELECT Number INTO #er_FormerLink FROM er_internal.SamplePair WHERE JobId = @JobId AND Score >= @Threshold;

    EXEC er_internal.LearnFromAnswers @JobId, @Answered OUTPUT, @AnsweredSame OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobScorer WHERE JobId = @JobId AND COALESCE(TaughtWeights, N'') = COALESCE(@Before, N''))
        EXEC er_internal.Invalidate @JobId, N'Score';

    -- Answers that leave the weights alone may still show that a link is many to one.
    IF @AnsweredSame > 1 AND EXISTS (SELECT 1 FROM er_internal.OpenShape WHERE JobId = @JobId)
        AND NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND IsFollower = 1)
    BEGIN
        EXEC er_internal.InferShape @JobId;

        IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND IsFollower = 1)
            EXEC er_internal.Invalidate @JobId, N'Score';
    END;

    WITH Compared AS
    (
        SELECT
            p.Pairs, IIF(p.Score >= @Threshold, 1, 0) AS IsLink, IIF(p.AppliedScore >= @Threshold, 1, 0) AS WasApplied,
            IIF(f.Number IS NULL, 0, 1) AS WasLink
        FROM er_internal.SamplePair AS p
        LEFT JOIN #er_FormerLink AS f ON f.Number = p.Number
        WHERE p.JobId = @JobId
    )
    INSERT er_internal.LearningRound (JobId, Round, LearntAt, Answers, SameAnswers, SampledPairs, SampledLinks, LinksGained, LinksLost, LastChange, ChangedShare)
    SELECT
        @JobId, (SELECT COALESCE(MAX(Round), 0) + 1 FROM er_internal.LearningRound WHERE JobId = @JobId), SYSUTCDATETIME(), @Answered, @AnsweredSame,
        COUNT(*), COALESCE(SUM(IsLink), 0), COUNT(CASE WHEN IsLink > WasApplied THEN 1 END), COUNT(CASE WHEN IsLink < WasApplied THEN 1 END),
        COUNT(CASE WHEN IsLink <> WasLink THEN 1 END),
        COALESCE(SUM(1e0 * Pairs * ABS(IsLink - WasLink)) / (1 + SUM(1e0 * Pairs * (IsLink | WasLink))), 0)
    FROM Compared;
END;
