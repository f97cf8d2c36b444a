-- Runs one call of a job's chain. A strategy is er_internal.Strategy_<Name> (@JobId, @CallNumber):
-- it reads its settings from er_internal.StrategyCall, and adds pairs of er_internal.KeptPair to er_internal.DroppedPair.
CREATE PROCEDURE er_internal.RunStrategy
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Procedure nvarchar(200) =
    (
        SELECT N'er_internal.Strategy_' + Strategy FROM er_internal.StrategyCall WHERE JobId = @JobId AND CallNumber = @CallNumber
    );
    EXEC @Procedure @JobId, @CallNumber;
END;
