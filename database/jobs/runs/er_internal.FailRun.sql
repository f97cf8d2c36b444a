-- Called from a CATCH block, after it has rolled back any transaction of ER's own.
CREATE PROCEDURE er_internal.FailRun
    @Job nvarchar(128),
    @RunId int
AS
BEGIN
    SET NOCOUNT ON;

    -- A caller's doomed transaction takes no writes, and its rollback will remove the run and its locks anyway.
    IF XACT_STATE() = -1
        RETURN;

    DECLARE @Number int = ERROR_NUMBER(), @Message nvarchar(4000) = ERROR_MESSAGE();

    UPDATE er_internal.Run
    SET EndedAt = SYSUTCDATETIME(), Status = N'Failed', ErrorNumber = @Number, ErrorMessage = @Message
    WHERE RunId = @RunId;

    EXEC er_internal.HoldSources @Job, 0;
    EXEC er_internal.ReleaseLock N'job', @Job;
END;
