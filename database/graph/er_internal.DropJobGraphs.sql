-- Deletes what graph matching keeps for a job.
CREATE PROCEDURE er_internal.DropJobGraphs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobNode WHERE JobId = @JobId;
    DELETE er_internal.StatedPair WHERE JobId = @JobId;
END;
