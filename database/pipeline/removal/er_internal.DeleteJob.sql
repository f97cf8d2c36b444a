-- Deletes every row of a job. A test checks that it reaches every such table.
CREATE PROCEDURE er_internal.DeleteJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.DeleteWork @JobId;

    EXEC er_internal.DeleteEvaluationJob @JobId;
    EXEC er_internal.DeleteReviewJob @JobId;
    EXEC er_internal.DeleteEntitiesJob @JobId;
    EXEC er_internal.ForgetStrategies @JobId;
    EXEC er_internal.DeleteScoringJob @JobId;
    EXEC er_internal.DeleteBlockingJob @JobId;
    EXEC er_internal.DeleteDecisionsJob @JobId;
    EXEC er_internal.DeleteProfilingJob @JobId;
    EXEC er_internal.DeleteJobItself @JobId;
END;
