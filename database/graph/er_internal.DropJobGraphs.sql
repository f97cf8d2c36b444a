-- Deletes what graph matching has worked out for a job, and none of its settings.
CREATE PROCEDURE er_internal.DropJobGraphs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearGraphProfile @JobId;

    DELETE er_internal.ProposedPair WHERE JobId = @JobId;
    DELETE er_internal.InferenceRound WHERE JobId = @JobId;
END;
