-- Outdates the clusters if people have decided anything since the last run, or a decided record has moved.
-- A decision made after this waits for the next run.
CREATE PROCEDURE er_internal.NoticeDecisions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Job nvarchar(128) = (SELECT Name FROM er_internal.Job WHERE JobId = @JobId);

    IF EXISTS (SELECT 1 FROM er_internal.Decision WHERE JobId = @JobId AND IsPending = 1)
        OR EXISTS (SELECT 1 FROM er_internal.UnfollowedRecord WHERE JobId = @JobId)
    BEGIN
        BEGIN TRANSACTION;
        EXEC er_internal.TakeLock N'decisions', @Job;
        EXEC er_internal.FollowDecidedRecords @JobId;
        EXEC er_internal.ReportSuspendedDecisions @JobId;

        UPDATE er_internal.Decision SET IsPending = 0 WHERE JobId = @JobId AND IsPending = 1;
        IF @@ROWCOUNT > 0
            EXEC er_internal.Invalidate @JobId, N'Cluster';

        COMMIT;
    END;

    EXEC er_internal.RefreshKnownPairs @JobId;
END;
