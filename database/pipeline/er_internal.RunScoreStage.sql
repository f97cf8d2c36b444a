-- The Score stage: fresh scores, and then the job's strategies.
CREATE PROCEDURE er_internal.RunScoreStage
    @JobId int,
    @Rows bigint OUTPUT,
    @LearnsWeights bit = 0
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearVerdicts @JobId;
    EXEC er_internal.ScoreJob @JobId, @LearnsWeights;
    EXEC er_internal.ReplayStrategies @JobId;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.PairScore WHERE JobId = @JobId);
END;
