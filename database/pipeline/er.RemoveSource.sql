-- Takes a source out of a job. Its records leave the results at the next run; the others keep their ids.
CREATE PROCEDURE er.RemoveSource
    @Job nvarchar(4000),
    @Source nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @SourceId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;

    DECLARE @Position int = (SELECT Position FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @SourceId);
    IF @Position IS NULL
        EXEC er_internal.Fail 51303, N'The job {0} has no source named {1}. er.JobSources lists its sources.', @Job, @Source;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'job', @Job;

        EXEC er_internal.DetachSource @JobId, @SourceId, @Position;

        EXEC er_internal.DeleteWork @JobId;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
