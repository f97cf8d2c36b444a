-- Groups the linked records into entities.
CREATE PROCEDURE er.Cluster
    @Job nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.RunStage @Job, N'Cluster';
END;
