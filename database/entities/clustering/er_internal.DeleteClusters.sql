CREATE PROCEDURE er_internal.DeleteClusters
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.ClusterMember WHERE JobId = @JobId;
    DELETE er_internal.IdentifiedPair WHERE JobId = @JobId;
    DELETE er_internal.RegroupedRecord WHERE JobId = @JobId;
    DELETE er_internal.UnsettledRecord WHERE JobId = @JobId;
END;
