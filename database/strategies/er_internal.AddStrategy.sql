-- Applies a strategy and adds it to the job's chain: both, or on an error neither.
CREATE PROCEDURE er_internal.AddStrategy
    @JobId int,
    @RunId int,
    @HadScores bit,
    @Strategy nvarchar(30),
    @Threshold float,
    @ReviewThreshold float,
    @RequireAll bit,
    @Rule nvarchar(10),
    @Reliability float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @CallNumber int, @Kept bigint;
    EXEC er_internal.BeginStep @JobId, @RunId, N'ApplyStrategy';

    BEGIN TRANSACTION;

    SET @CallNumber = (SELECT COALESCE(MAX(CallNumber), 0) + 1 FROM er_internal.StrategyCall WHERE JobId = @JobId);

    INSERT er_internal.StrategyCall
        (JobId, CallNumber, Strategy, Threshold, ReviewThreshold, RequireAll, Combination, Reliability,
        HadScores, GivesScores, DecidesLinks)
    VALUES
        (@JobId, @CallNumber, @Strategy, @Threshold, @ReviewThreshold, COALESCE(@RequireAll, 0), @Rule, @Reliability,
        @HadScores, 0, 0);

    EXEC er_internal.RunMethod N'Strategy', @Strategy, @JobId, @CallNumber;

    -- The pairs are now scored, if they were not before, and any clusters are out of date.
    EXEC er_internal.SetCompletedStage @JobId, N'Score';

    COMMIT;

    SET @Kept = (SELECT COUNT_BIG(*) FROM er_internal.KeptPair WHERE JobId = @JobId);
    EXEC er_internal.EndStep @JobId, @RunId, N'ApplyStrategy', @Kept;
END;
