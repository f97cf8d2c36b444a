-- The Block stage: blocks the job as it was last told to, or else in the default way.
CREATE PROCEDURE er_internal.BlockJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT * INTO #BlockingCall FROM er_internal.BlockingPlan WHERE JobId = @JobId;
    SELECT LeftKey, RightKey INTO #TruePair FROM er_internal.BlockingLabel WHERE JobId = @JobId;

    EXEC er_internal.RunBlocking @JobId, NULL, 0, @Rows OUTPUT;
END;
