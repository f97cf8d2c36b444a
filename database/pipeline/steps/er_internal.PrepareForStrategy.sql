-- Brings a job as far as a strategy needs. Consistency and Belief can give scores; any other needs them.
CREATE PROCEDURE er_internal.PrepareForStrategy
    @JobId int,
    @RunId int,
    @Strategy nvarchar(30),
    @HasScores bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @IsFirst bit = CASE WHEN EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId) THEN 0 ELSE 1 END;

    -- Kim's Consistency finds its own pairs, unless the user has chosen the candidates.
    IF @Strategy = N'Consistency' AND NOT EXISTS (SELECT 1 FROM er_internal.CustomisedJob WHERE JobId = @JobId)
        EXEC er_internal.ImplyBlocking @JobId;

    SET @HasScores =
        CASE
            WHEN @IsFirst = 0 OR @Strategy NOT IN (N'Consistency', N'Belief') THEN 1
            WHEN EXISTS (SELECT 1 FROM er_internal.PairScore WHERE JobId = @JobId) THEN 1
            ELSE 0
        END;

    -- Training is not skipped, because the job will count as scored, and every later step may expect a model.
    DECLARE @Stage nvarchar(20) = CASE WHEN @HasScores = 1 THEN N'Score' ELSE N'Train' END;
    EXEC er_internal.EnsureStage @JobId, @RunId, @Stage;
END;
