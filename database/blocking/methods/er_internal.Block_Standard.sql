-- Traditional blocking: records that share a key value are paired. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_Standard
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF NOT EXISTS (SELECT 1 FROM #er_KeyPart)
        EXEC er_internal.UseProfileKeys @JobId;

    EXEC er_internal.AddKeyPasses @JobId, @CallNumber, N'Block';
END;
