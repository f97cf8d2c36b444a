-- The Cluster step of an incremental run: only the clusters that the batch touched are formed again.
CREATE PROCEDURE er_internal.ClusterBatch
    @JobId int,
    @RunId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Rows bigint;
    EXEC er_internal.BeginStep @JobId, @RunId, N'Cluster';

    EXEC er_internal.DissolveDoubtfulClusters @JobId;

    EXEC er_internal.ClusterJob @JobId, @Rows OUTPUT, @Batch;
    EXEC er_internal.EndStep @JobId, @RunId, N'Cluster', @Rows;
END;
