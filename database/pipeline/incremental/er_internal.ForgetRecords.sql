-- Removes the work rows of the records that changed or went, and of any batch that a failed run left half done.
CREATE PROCEDURE er_internal.ForgetRecords
    @JobId int,
    @Rows bigint OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.MarkStaleRecords @JobId, @Rows OUTPUT;

    IF @Rows = 0
        RETURN;

    EXEC er_internal.ForgetStaleClusters @JobId;

    EXEC er_internal.ForgetStaleScores @JobId;
    EXEC er_internal.ForgetStaleCandidates @JobId;

    EXEC er_internal.ForgetPlaceholders @JobId;

    -- Last, because it is how a run after a failure finds these records again.
    EXEC er_internal.ForgetStaleRecords @JobId;
END;
