-- Undoes er_internal.ImplyBlocking.
CREATE PROCEDURE er_internal.DropImpliedBlocking
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, N'Block';
    DELETE er_internal.BlockingCall WHERE JobId = @JobId AND IsImplied = 1;
END;
