-- This folder's part of er_internal.DeleteJob.
CREATE PROCEDURE er_internal.DeleteEntitiesJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.PublishedSource WHERE JobId = @JobId;
    DELETE er_internal.PublishedAttribute WHERE JobId = @JobId;
    DELETE er_internal.EntityMember WHERE JobId = @JobId;
    DELETE er_internal.EntityLink WHERE JobId = @JobId;
    DELETE er_internal.GoldenValue WHERE JobId = @JobId;
    DELETE er_internal.BestRecord WHERE JobId = @JobId;
    DELETE er_internal.EntityEvent WHERE JobId = @JobId;
    DELETE er_internal.FormerEntity WHERE JobId = @JobId;
END;
