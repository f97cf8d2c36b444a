-- Removes the clusters of the records in the caller's #er_Doubted, and leaves their members for the next batch to regroup.
CREATE PROCEDURE er_internal.DissolveClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.UnsettledRecord (JobId, RecordKey)
    SELECT @JobId, RecordKey
    FROM
    (
        SELECT RecordKey FROM #er_Doubted
        UNION
        SELECT mate.RecordKey
        FROM er_internal.ClusterMember AS mate
        WHERE mate.JobId = @JobId
            AND mate.ClusterKey IN
            (
                SELECT m.ClusterKey FROM #er_Doubted AS d JOIN er_internal.ClusterMember AS m ON m.JobId = @JobId AND m.RecordKey = d.RecordKey
            )
        EXCEPT
        SELECT RecordKey FROM er_internal.UnsettledRecord WHERE JobId = @JobId
    ) AS added;

    DELETE er_internal.ClusterMember
    WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM er_internal.UnsettledRecord WHERE JobId = @JobId);
END;
