-- The Block stage: blocks the job as it was last told to, or else in the default way.
CREATE PROCEDURE er_internal.BlockJob
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.MergeBatches @JobId;

    SELECT * INTO #er_BlockingCall FROM er_internal.BlockingPlan WHERE JobId = @JobId;
    SELECT LeftKey, RightKey INTO #er_BlockingLabel FROM er_internal.BlockingLabel WHERE JobId = @JobId;

    EXEC er_internal.RunBlocking @JobId, NULL, 0, @Rows OUTPUT;
END;
