-- Average linkage in rounds of mutual best merges, so that one bad link does not chain two entities.
-- A later batch regroups only the clusters that its records, or records left without a cluster, are linked to.
-- The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.ClusterJob
    @JobId int,
    @Rows bigint OUTPUT,
    @Batch int = 1
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ClusterLink (LeftKey int NOT NULL, RightKey int NOT NULL, IsKnown int NOT NULL);
    CREATE TABLE #er_ClusterRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        -- The record that it is an exact copy of, or itself.
        NodeKey int NOT NULL,
        Fingerprint bigint NOT NULL,
        SourceBit bigint NOT NULL
    );
    CREATE TABLE #er_ClusterNode
    (
        NodeKey int NOT NULL PRIMARY KEY,
        Size int NOT NULL,
        Fingerprint bigint NOT NULL,
        -- A bit for each source without duplicates that it has a record of.
        SourceBits bigint NOT NULL
    );
    CREATE TABLE #er_ClusterEdge
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Pairs int NOT NULL,
        Links int NOT NULL,
        -- In thousandths: whole numbers add up the same in any order.
        TotalScore bigint NOT NULL,
        KnownSame int NOT NULL,
        KnownDifferent int NOT NULL
    );
    CREATE TABLE #er_ClusterMerge (Round int NOT NULL, NodeKey int NOT NULL, IntoKey int NOT NULL, PRIMARY KEY (Round, NodeKey));

    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);
    DECLARE @Rounds int = 0, @Merged int = 1;

    EXEC er_internal.GatherLinkedRecords @JobId, @Batch, @Threshold;
    EXEC er_internal.GatherClusterEdges @JobId;

    WHILE @Merged > 0
    BEGIN
        SET @Rounds += 1;
        EXEC er_internal.ChooseMerges @Rounds, @Threshold, @Merged OUTPUT;
        IF @Merged > 0
            EXEC er_internal.ApplyMerges @Rounds;
    END;

    EXEC er_internal.StoreClusters @JobId;
    EXEC er_internal.ReportLargeClusters @JobId;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.ClusterMember WHERE JobId = @JobId);
END;
