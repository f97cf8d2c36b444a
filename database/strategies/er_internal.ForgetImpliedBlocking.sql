-- Gives a job back the default blocking, if it was Consistency that chose its candidates and no strategy is left.
CREATE PROCEDURE er_internal.ForgetImpliedBlocking
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM er_internal.StrategyCall WHERE JobId = @JobId)
        OR NOT EXISTS (SELECT 1 FROM er_internal.BlockingCall WHERE JobId = @JobId AND IsImplied = 1)
        RETURN;

    EXEC er_internal.DropImpliedBlocking @JobId;
END;
