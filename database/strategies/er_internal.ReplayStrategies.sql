-- Applies the job's chain of strategies to fresh scores. A strategy is er_internal.Strategy_<Name> (@JobId, @CallNumber):
-- it reads its settings from er_internal.StrategyCall, and adds pairs of er_internal.KeptPair to er_internal.DroppedPair.
CREATE PROCEDURE er_internal.ReplayStrategies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearVerdicts @JobId;

    DECLARE @CallNumber int = 1, @Strategy nvarchar(30);
    DECLARE @LastCall int = (SELECT MAX(CallNumber) FROM er_internal.StrategyCall WHERE JobId = @JobId);

    WHILE @CallNumber <= @LastCall
    BEGIN
        SELECT @Strategy = Strategy FROM er_internal.StrategyCall WHERE JobId = @JobId AND CallNumber = @CallNumber;
        EXEC er_internal.RunMethod N'Strategy', @Strategy, @JobId, @CallNumber;
        SET @CallNumber += 1;
    END;
END;
