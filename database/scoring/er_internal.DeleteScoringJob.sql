-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteScoringJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.TrainingLabel WHERE JobId = @JobId;
    DELETE er_internal.LearntWeight WHERE JobId = @JobId;
    DELETE er_internal.LearningRound WHERE JobId = @JobId;
    DELETE er_internal.JobRule WHERE JobId = @JobId;
END;
