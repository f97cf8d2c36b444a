-- Drops some of the pairs that earlier strategies kept. The job remembers the chain, and repeats it when its data changes.
CREATE PROCEDURE er.ApplyStrategy
    @Job nvarchar(4000),
    @Strategy nvarchar(4000) = NULL,   -- Consistency, MaxConfidence, Threshold, OneToOne, BestOneToOne or Belief.
    @Threshold float = 0.5,            -- Threshold: lower scores are dropped.
    @ReviewThreshold float = NULL,     -- Threshold: scores between the two go to er.ReviewQueue.
    @RequireAll bit = 0,               -- Consistency: 1 needs every matching key to agree, not just one.
    @BeliefRule nvarchar(4000) = NULL, -- Belief: Kim, Dempster, Yager or Score.
    @Reliability float = 0.9,          -- Belief, by Dempster or Yager: for the keys that have none of their own.
    @Reset bit = 0                     -- 1 first undoes the job's strategies. It needs no @Strategy.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @Reset = COALESCE(@Reset, 0);

    IF @Strategy IS NOT NULL OR @Reset = 0
        EXEC er_internal.RequireMethod N'Strategy', N'@Strategy', @Strategy OUTPUT;

    EXEC er_internal.CheckStrategySettings @Threshold, @ReviewThreshold, @Reliability, @BeliefRule OUTPUT;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int, @HadScores bit;
    EXEC er_internal.BeginRun @Job, N'ApplyStrategy', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        IF @Reset = 1
            EXEC er_internal.ResetStrategies @JobId;

        IF @Strategy IS NOT NULL
        BEGIN
            EXEC er_internal.PrepareForStrategy @JobId, @RunId, @Strategy, @HadScores OUTPUT;
            EXEC er_internal.AddStrategy @JobId, @RunId, @HadScores, @Strategy, @Threshold, @ReviewThreshold, @RequireAll, @BeliefRule, @Reliability;
        END;

        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        IF @Strategy = N'Consistency' AND XACT_STATE() <> -1
            EXEC er_internal.ForgetImpliedBlocking @JobId;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
