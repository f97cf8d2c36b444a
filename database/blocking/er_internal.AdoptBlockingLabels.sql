-- Replaces the true pairs that a job was given by er.Block with a job file's.
CREATE PROCEDURE er_internal.AdoptBlockingLabels
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.BlockingLabel WHERE JobId = @JobId;

    INSERT er_internal.BlockingLabel (JobId, LeftKey, RightKey)
    SELECT DISTINCT @JobId, LowKey, HighKey FROM er_internal.FilePairs(@Items) WHERE LowKey < HighKey;

    EXEC er_internal.Invalidate @JobId, N'Block';
    EXEC er_internal.ReportAbsentPairs @Items, N'blocking labels', N'They are left out.';
END;
