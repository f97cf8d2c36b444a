-- The Score stage.
CREATE PROCEDURE er_internal.ScoreJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.DroppedPair WHERE JobId = @JobId;
    DELETE er_internal.PairScore WHERE JobId = @JobId;

    EXEC er_internal.ScoreByModel @JobId, 1;
    EXEC er_internal.ReplayStrategies @JobId;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.PairScore WHERE JobId = @JobId);
END;
