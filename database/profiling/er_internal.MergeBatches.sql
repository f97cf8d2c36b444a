-- Makes all of a job's records one batch, as blocking afresh takes them.
CREATE PROCEDURE er_internal.MergeBatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.JobRecord SET Batch = 1 WHERE JobId = @JobId AND Batch > 1;
END;
