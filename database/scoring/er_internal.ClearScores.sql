-- Removes a job's scores.
CREATE PROCEDURE er_internal.ClearScores
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.PairScore WHERE JobId = @JobId;
    DELETE er_internal.SamplePair WHERE JobId = @JobId;
END;
