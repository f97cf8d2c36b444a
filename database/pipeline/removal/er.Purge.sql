-- Frees a job's work tables and model. Results, history, decisions and settings stay; the next run is a full one.
CREATE PROCEDURE er.Purge
    @Job nvarchar(4000),
    @WorkTables bit = 1,     -- 0 leaves them, to trim only the log.
    @KeepLogDays int = NULL  -- Also deletes the runs in er.Runs that are older than this.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;

    IF @KeepLogDays NOT BETWEEN 0 AND 36500
        EXEC er_internal.Fail 51306, N'@KeepLogDays takes a number from 0 to 36500, not {0}.', @KeepLogDays;

    EXEC er_internal.BeginRun @Job, N'Purge', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        IF @WorkTables = 1
            EXEC er_internal.DeleteWork @JobId;

        EXEC er_internal.TrimLog @JobId, @RunId, @KeepLogDays;

        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
