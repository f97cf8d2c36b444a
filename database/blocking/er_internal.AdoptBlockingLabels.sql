-- Replaces the true pairs that a job was given by er.Block with a job file's.
CREATE PROCEDURE er_internal.AdoptBlockingLabels
    @JobId int,
    @Items nvarchar(max)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.BlockingLabel WHERE JobId = @JobId;

    INSERT er_internal.BlockingLabel (JobId, LeftKey, RightKey)
    SELECT DISTINCT @JobId, LowKey, HighKey FROM er_internal.FilePairs(@JobId, @Items) WHERE LowKey < HighKey AND IsStranger = 0;

    EXEC er_internal.Invalidate @JobId, N'Block';
    EXEC er_internal.ReportUnmatchedPairs @JobId, @Items, N'blocking labels', N'Those are left out.';
END;
