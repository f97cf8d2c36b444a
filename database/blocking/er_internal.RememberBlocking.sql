-- Makes the caller's #er_BlockingCall and #er_BlockingLabel the job's way of blocking.
CREATE PROCEDURE er_internal.RememberBlocking
    @JobId int,
    @IsDefault bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    BEGIN TRANSACTION;

    DELETE er_internal.BlockingCall WHERE JobId = @JobId;
    DELETE er_internal.BlockingLabel WHERE JobId = @JobId;

    -- RareTokens needs remembering only where it overrides the job's own keys.
    IF @IsDefault = 0 OR EXISTS (SELECT 1 FROM er_internal.BlockingKeyPart WHERE JobId = @JobId)
        INSERT er_internal.BlockingCall SELECT * FROM #er_BlockingCall;

    INSERT er_internal.BlockingLabel (JobId, LeftKey, RightKey) SELECT @JobId, LeftKey, RightKey FROM #er_BlockingLabel;

    COMMIT;
END;
