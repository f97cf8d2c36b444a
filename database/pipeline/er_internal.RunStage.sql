-- A public step that takes no settings: redoes one stage, after any earlier one that is out of date.
CREATE PROCEDURE er_internal.RunStage
    @Job nvarchar(4000),
    @Stage nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int;
    EXEC er_internal.BeginRun @Job, @Stage, @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        EXEC er_internal.Invalidate @JobId, @Stage;
        EXEC er_internal.EnsureStage @JobId, @RunId, @Stage;
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
