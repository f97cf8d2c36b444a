-- Outdates a job that was profiled before ER told what names a thing, and says so. Its entity ids and decisions are kept.
CREATE PROCEDURE er_internal.NoticeOldModel
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM er_internal.JobUse WHERE JobId = @JobId) OR NOT EXISTS (SELECT 1 FROM er_internal.JobProfile WHERE JobId = @JobId)
        RETURN;

    EXEC er_internal.Invalidate @JobId, N'Profile';
    EXEC er_internal.Say N'Retraining once, because an earlier release trained this job. Entity ids and decisions are kept.';
END;
