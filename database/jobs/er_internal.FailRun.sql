-- Called from a CATCH block, after it has rolled back any transaction of ER's own.
CREATE PROCEDURE er_internal.FailRun
    @Job nvarchar(128),
    @RunId int
AS
BEGIN
    SET NOCOUNT ON;

    -- A caller's doomed transaction takes no writes, and its rollback will remove the run anyway.
    IF XACT_STATE() <> -1
        UPDATE er_internal.Run
        SET EndedAt = SYSUTCDATETIME(), Status = N'Failed', ErrorNumber = ERROR_NUMBER(), ErrorMessage = ERROR_MESSAGE()
        WHERE RunId = @RunId;

    EXEC er_internal.ReleaseLock N'job', @Job;
END;
