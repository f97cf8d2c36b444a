-- Logs the start of a run. The caller holds the job's lock, so any run that still looks alive was cancelled or killed.
CREATE PROCEDURE er_internal.LogRun
    @JobId int,
    @Command nvarchar(40),
    @RunId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.Run SET Status = N'Interrupted' WHERE JobId = @JobId AND Status = N'Running';

    INSERT er_internal.Run (JobId, Command, StartedAt, Status) VALUES (@JobId, @Command, SYSUTCDATETIME(), N'Running');
    SET @RunId = SCOPE_IDENTITY();
END;
