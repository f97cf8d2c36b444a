-- This folder's part of er_internal.DeleteSource.
CREATE PROCEDURE er_internal.DeleteSourceOptions
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobOption WHERE SourceId = @SourceId;
END;
