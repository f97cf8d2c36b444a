-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteBlockingJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.BlockingKeyPart WHERE JobId = @JobId;
    DELETE er_internal.BlockingCall WHERE JobId = @JobId;
    DELETE er_internal.BlockingLabel WHERE JobId = @JobId;
    DELETE er_internal.MatchingKey WHERE JobId = @JobId;
END;
