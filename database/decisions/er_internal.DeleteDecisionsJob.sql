-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteDecisionsJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Decision WHERE JobId = @JobId;
    DELETE er_internal.StoredKnownPair WHERE JobId = @JobId;
    DELETE er_internal.DecidedValue WHERE JobId = @JobId;
    DELETE er_internal.DecidedRecord WHERE JobId = @JobId;
END;
