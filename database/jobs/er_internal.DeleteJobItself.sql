-- This folder's part of er_internal.DeleteJob, which comes last.
CREATE PROCEDURE er_internal.DeleteJobItself
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Finding WHERE JobId = @JobId;
    DELETE er_internal.RunStep WHERE RunId IN (SELECT RunId FROM er_internal.Run WHERE JobId = @JobId);
    DELETE er_internal.Run WHERE JobId = @JobId;
    DELETE er_internal.JobOption WHERE JobId = @JobId;
    DELETE er_internal.JobSource WHERE JobId = @JobId;
    DELETE er_internal.Job WHERE JobId = @JobId;
END;
