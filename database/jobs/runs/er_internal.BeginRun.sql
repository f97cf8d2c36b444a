-- Locks a job and its sources, and logs the start of a public procedure. Pair it with er_internal.EndRun and er_internal.FailRun.
CREATE PROCEDURE er_internal.BeginRun
    @Job nvarchar(4000),
    @Command nvarchar(40),
    @JobId int OUTPUT,
    @RunId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.CheckName N'@Job', @Job;
    EXEC er_internal.TakeLock N'job', @Job;

    BEGIN TRY
        EXEC er_internal.RequireJob @Job, @JobId OUTPUT;
        EXEC er_internal.HoldSources @Job, 1;
        EXEC er_internal.LogRun @JobId, @Command, @RunId OUTPUT;
    END TRY
    BEGIN CATCH
        EXEC er_internal.FailRun @Job, NULL;
        THROW;
    END CATCH;
END;
