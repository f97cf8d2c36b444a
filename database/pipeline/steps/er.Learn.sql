-- Learns from the job's decisions, and refills er.ReviewQueue. It publishes nothing: the next er.Resolve applies what was learnt.
CREATE PROCEDURE er.Learn
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;
    EXEC er_internal.BeginRun @Job, N'Learn', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        IF NOT EXISTS (SELECT 1 FROM er_internal.PublishedSource WHERE JobId = @JobId)
            EXEC er_internal.Fail 51451, N'The job {0} has no results to learn about. Call er.Resolve first.', @Job;

        -- The sample is gone after a purge or an upgrade, and out of date after a change of the profile.
        IF NOT EXISTS
        (
            SELECT 1
            FROM er_internal.Job AS j
            JOIN er_internal.Stage AS s ON s.Name = N'Train' AND s.StageNumber <= j.CompletedStage
            WHERE j.JobId = @JobId AND EXISTS (SELECT 1 FROM er_internal.SamplePair WHERE JobId = @JobId)
        )
            EXEC er_internal.EnsureStage @JobId, @RunId, N'Score';

        EXEC er_internal.NoticeDecisions @JobId;
        EXEC er_internal.LearnRound @JobId;
        EXEC er_internal.RefreshQuestions @JobId;
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;

        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
