-- Empties a job's chain of strategies, for a caller that is about to replace the scores.
CREATE PROCEDURE er_internal.ForgetStrategies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.StrategyCall WHERE JobId = @JobId;
    EXEC er_internal.ClearVerdicts @JobId;
END;
