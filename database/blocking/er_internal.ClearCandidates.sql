-- Removes a job's candidates, with what they were made from and what was said of them.
CREATE PROCEDURE er_internal.ClearCandidates
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearVerdicts @JobId;

    DELETE er_internal.PairScore WHERE JobId = @JobId;
    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.BlockingKeyValue WHERE JobId = @JobId;
    DELETE er_internal.BlockingPass WHERE JobId = @JobId;
    DELETE er_internal.TokenKey WHERE JobId = @JobId;
END;
