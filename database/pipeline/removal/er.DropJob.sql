-- Deletes a job with its results, history, decisions and log. Its sources stay.
CREATE PROCEDURE er.DropJob
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    BEGIN TRY
        IF @OuterTransactions = 0
            BEGIN TRANSACTION;

        EXEC er_internal.TakeLock N'job', @Job;
        EXEC er_internal.DeleteJob @JobId;

        IF @OuterTransactions = 0
            COMMIT;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        THROW;
    END CATCH;
END;
