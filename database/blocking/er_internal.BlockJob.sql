-- The Block stage.
CREATE PROCEDURE er_internal.BlockJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.DroppedPair WHERE JobId = @JobId;
    DELETE er_internal.PairScore WHERE JobId = @JobId;
    DELETE er_internal.CandidatePair WHERE JobId = @JobId;

    EXEC er_internal.BlockByRareTokens @JobId, 1;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.CandidatePair WHERE JobId = @JobId);
END;
