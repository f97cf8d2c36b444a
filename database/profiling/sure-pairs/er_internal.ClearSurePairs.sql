CREATE PROCEDURE er_internal.ClearSurePairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.NearPair WHERE JobId = @JobId;
    DELETE er_internal.SureValue WHERE JobId = @JobId;
    DELETE er_internal.SureOverlap WHERE JobId = @JobId;
END;
