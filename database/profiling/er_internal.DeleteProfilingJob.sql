-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteProfilingJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Alignment WHERE JobId = @JobId;
END;
