-- Deletes a source that no job uses, with the decisions about its records.
CREATE PROCEDURE er.DropSource
    @Source nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @SourceId int;
    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'source', @Source;

        DECLARE @Job nvarchar(128) = (SELECT MIN(Job) FROM er.JobSources WHERE Source = @Source);
        IF @Job IS NOT NULL
            EXEC er_internal.Fail 51304, N'The job {0} uses the source {1}. Call er.RemoveSource or er.DropJob first.', @Job, @Source;

        SET @Job = (SELECT MIN(Job) FROM er_internal.PublishedSource WHERE SourceId = @SourceId);
        IF @Job IS NOT NULL
            EXEC er_internal.Fail 51305, N'The results of the job {0} still hold the source {1}. Run or drop the job first.', @Job, @Source;

        EXEC er_internal.DeleteSourceDecisions @SourceId;
        EXEC er_internal.DeleteSource @SourceId;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
