-- Adds a loaded source to a job. Adding it again changes nothing.
CREATE PROCEDURE er.AddSource
    @Job nvarchar(4000),
    @Source nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @SourceId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;

    IF EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @SourceId)
        RETURN;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'job', @Job;

        INSERT er_internal.JobSource (JobId, SourceId, Position)
        SELECT @JobId, @SourceId, COALESCE(MAX(Position), 0) + 1 FROM er_internal.JobSource WHERE JobId = @JobId;

        EXEC er_internal.Invalidate @JobId, N'Profile';

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
