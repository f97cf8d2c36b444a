-- Removes the clusters of the records in er_internal.StaleRecord.
CREATE PROCEDURE er_internal.ForgetStaleClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT RecordKey INTO #er_StaleRecord FROM er_internal.StaleRecord WHERE JobId = @JobId;

    DELETE er_internal.ClusterMember
    WHERE JobId = @JobId
        AND ClusterKey IN
        (
            SELECT m.ClusterKey
            FROM #er_StaleRecord AS f
            JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = f.RecordKey
        );
END;
