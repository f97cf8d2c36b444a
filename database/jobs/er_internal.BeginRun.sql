-- Locks a job and logs the start of a public procedure. Pair it with er_internal.EndRun and er_internal.FailRun.
CREATE PROCEDURE er_internal.BeginRun
    @Job nvarchar(4000),
    @Command nvarchar(40),
    @JobId int OUTPUT,
    @RunId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId)
        EXEC er_internal.Fail 51004, N'The job {0} has no source. Add one with er.AddSource.', @Job;

    EXEC er_internal.TakeLock N'job', @Job;

    INSERT er_internal.Run (JobId, Command, StartedAt, Status) VALUES (@JobId, @Command, SYSUTCDATETIME(), N'Running');
    SET @RunId = SCOPE_IDENTITY();
END;
