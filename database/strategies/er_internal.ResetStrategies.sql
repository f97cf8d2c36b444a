-- Keeps every candidate again. Scores and candidates that a strategy gave are redone by the next step that needs them.
CREATE PROCEDURE er_internal.ResetStrategies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    BEGIN TRANSACTION;

    IF EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId)
        EXEC er_internal.Invalidate @JobId, N'Cluster';

    IF EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId AND GivesScores = 1)
    BEGIN
        EXEC er_internal.ClearScores @JobId;
        EXEC er_internal.Invalidate @JobId, N'Score';
    END;

    EXEC er_internal.ForgetStrategies @JobId;
    EXEC er_internal.ForgetImpliedBlocking @JobId;

    COMMIT;
END;
