-- Unsettles the records that share a cluster with one in er_internal.StaleRecord.
CREATE PROCEDURE er_internal.ForgetStaleClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT RecordKey INTO #er_Doubted FROM er_internal.StaleRecord WHERE JobId = @JobId;

    EXEC er_internal.DissolveClusters @JobId;
END;
