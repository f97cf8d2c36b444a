-- Removes a job's candidates, with what they were made from.
CREATE PROCEDURE er_internal.ClearCandidates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.BlockingKeyValue WHERE JobId = @JobId;
    DELETE er_internal.BlockingPass WHERE JobId = @JobId;
    DELETE er_internal.TokenKey WHERE JobId = @JobId;
END;
