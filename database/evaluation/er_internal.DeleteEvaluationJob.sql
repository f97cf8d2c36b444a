-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteEvaluationJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.Metric WHERE JobId = @JobId;
    DELETE er_internal.CurvePoint WHERE JobId = @JobId;
END;
