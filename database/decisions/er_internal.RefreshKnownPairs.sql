-- Brings er_internal.KnownPair up to date with a job's decisions, records and graphs. The caller holds the job's lock.
CREATE PROCEDURE er_internal.RefreshKnownPairs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.StoredKnownPair WHERE JobId = @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.Decision WHERE JobId = @JobId) OR EXISTS (SELECT 1 FROM er_internal.StatedPair WHERE JobId = @JobId)
        INSERT er_internal.StoredKnownPair (JobId, LeftKey, RightKey, IsSame)
        SELECT JobId, LeftKey, RightKey, IsSame FROM er_internal.CurrentKnownPair WHERE JobId = @JobId;
END;
