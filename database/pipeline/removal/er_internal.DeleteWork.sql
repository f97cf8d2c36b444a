-- Empties everything of a job that a full run rebuilds. A test checks that it reaches every such table.
CREATE PROCEDURE er_internal.DeleteWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, N'Profile';

    EXEC er_internal.DeleteEntitiesWork @JobId;
    EXEC er_internal.ClearVerdicts @JobId;
    EXEC er_internal.DeleteScoringWork @JobId;
    EXEC er_internal.DeleteBlockingWork @JobId;
    EXEC er_internal.DeleteProfilingWork @JobId;
END;
