-- Applies the job's chain of strategies to fresh scores.
CREATE PROCEDURE er_internal.ReplayStrategies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearVerdicts @JobId;

    DECLARE @CallNumber int = 1, @LastCall int = (SELECT MAX(CallNumber) FROM er_internal.StrategyCall WHERE JobId = @JobId);

    WHILE @CallNumber <= @LastCall
    BEGIN
        EXEC er_internal.RunStrategy @JobId, @CallNumber;
        SET @CallNumber += 1;
    END;
END;
