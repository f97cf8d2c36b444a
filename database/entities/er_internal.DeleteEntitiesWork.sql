-- This folder's part of er_internal.DeleteWork.
CREATE PROCEDURE er_internal.DeleteEntitiesWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.ColumnHabit WHERE JobId = @JobId;
    EXEC er_internal.DeleteClusters @JobId;
END;
