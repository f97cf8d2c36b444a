-- Removes a job's keys, blocking, strategies and evaluation.
CREATE PROCEDURE er_internal.DropMethodState
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearCandidates @JobId;

    DELETE er_internal.BlockingKeyPart WHERE JobId = @JobId;
    DELETE er_internal.BlockingCall WHERE JobId = @JobId;
    DELETE er_internal.BlockingLabel WHERE JobId = @JobId;
    DELETE er_internal.MatchingKey WHERE JobId = @JobId;
    DELETE er_internal.StrategyCall WHERE JobId = @JobId;
    DELETE er_internal.Metric WHERE JobId = @JobId;
    DELETE er_internal.CurvePoint WHERE JobId = @JobId;
END;
