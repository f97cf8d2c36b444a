-- Call it in the transaction that changes a source. It waits for the runs that are reading the source, and keeps new ones out.
CREATE PROCEDURE er_internal.AwaitRuns
    @Source nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    EXEC er_internal.TakeLock N'content', @Source;
END;
