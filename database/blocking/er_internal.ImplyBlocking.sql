-- Has a job blocked on its matching keys, on behalf of a strategy.
CREATE PROCEDURE er_internal.ImplyBlocking
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.Invalidate @JobId, N'Block';
    INSERT er_internal.BlockingCall (JobId, CallNumber, Method, IsImplied) VALUES (@JobId, 1, N'MatchingKeys', 1);
END;
