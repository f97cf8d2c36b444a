-- Outdates a job that was profiled by an earlier release, and says so. Its entity ids and decisions are kept.
CREATE PROCEDURE er_internal.NoticeOldModel
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobProfile AS p JOIN er_internal.ProfileFormat AS f ON f.Format > p.Format WHERE p.JobId = @JobId)
        RETURN;

    EXEC er_internal.Invalidate @JobId, N'Profile';
    EXEC er_internal.Say N'Retraining once, because an earlier release trained this job. Entity ids and decisions are kept.';
END;
