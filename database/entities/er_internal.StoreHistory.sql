-- Logs the caller's #er_PublishEvent, and points each id that went out of use at its heir.
CREATE PROCEDURE er_internal.StoreHistory
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @RunId int = (SELECT MAX(RunId) FROM er_internal.Run WHERE JobId = @JobId), @Now datetime2(3) = SYSUTCDATETIME();

    INSERT er_internal.EntityEvent WITH (TABLOCKX) (JobId, EntityId, RunId, Event, ToEntityId, Records, ChangedAt)
    SELECT @JobId, EntityId, @RunId, Event, ToEntityId, Records, @Now FROM #er_PublishEvent;

    UPDATE f
    SET CurrentEntityId = e.ToEntityId
    FROM er_internal.FormerEntity AS f
    JOIN #er_PublishEvent AS e ON e.EntityId = f.CurrentEntityId
    WHERE f.JobId = @JobId AND e.Event IN (N'Merged', N'Retired');

    INSERT er_internal.FormerEntity (JobId, EntityId, CurrentEntityId)
    SELECT @JobId, EntityId, ToEntityId FROM #er_PublishEvent WHERE Event IN (N'Merged', N'Retired');
END;
