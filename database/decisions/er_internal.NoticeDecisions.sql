-- Outdates the clusters if people have decided anything since the last run. A decision made after this waits for the next.
CREATE PROCEDURE er_internal.NoticeDecisions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Decision WHERE JobId = @JobId AND IsPending = 1)
        RETURN;

    DECLARE @Job nvarchar(128) = (SELECT Name FROM er_internal.Job WHERE JobId = @JobId);

    BEGIN TRANSACTION;
    EXEC er_internal.TakeLock N'decisions', @Job;
    EXEC er_internal.Invalidate @JobId, N'Cluster';
    UPDATE er_internal.Decision SET IsPending = 0 WHERE JobId = @JobId AND IsPending = 1;
    COMMIT;
END;
