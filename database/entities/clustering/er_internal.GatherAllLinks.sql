-- Removes a job's clusters, and fills the caller's #er_ClusterLink with all its links.
CREATE PROCEDURE er_internal.GatherAllLinks
    @JobId int,
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.ClusterMember WHERE JobId = @JobId;

    INSERT #er_ClusterLink WITH (TABLOCK) (LeftKey, RightKey, Duty)
    SELECT LeftKey, RightKey, Duty FROM er_internal.ClusterLink(@JobId, @Threshold)
    OPTION (RECOMPILE);
END;
