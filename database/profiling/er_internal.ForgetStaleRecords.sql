-- Removes the packed rows and near pairs of the records in er_internal.StaleRecord.
CREATE PROCEDURE er_internal.ForgetStaleRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT RecordKey INTO #er_StaleRecord FROM er_internal.StaleRecord WHERE JobId = @JobId;

    DELETE er_internal.NearPair WHERE JobId = @JobId AND LeftKey IN (SELECT RecordKey FROM #er_StaleRecord);
    DELETE er_internal.NearPair WHERE JobId = @JobId AND RightKey IN (SELECT RecordKey FROM #er_StaleRecord);
    DELETE er_internal.JobRecord WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #er_StaleRecord);
END;
