-- Applies the job's remembered strategies to fresh scores.
CREATE PROCEDURE er_internal.ReplayStrategies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.DroppedPair WHERE JobId = @JobId;
END;
