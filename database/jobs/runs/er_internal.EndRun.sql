CREATE PROCEDURE er_internal.EndRun
    @Job nvarchar(128),
    @RunId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    UPDATE er_internal.Run SET EndedAt = SYSUTCDATETIME(), Status = N'Succeeded' WHERE RunId = @RunId;

    EXEC er_internal.HoldSources @Job, 0;
    EXEC er_internal.ReleaseLock N'job', @Job;
    EXEC er_internal.SayWarnings @Job, @RunId;
END;
