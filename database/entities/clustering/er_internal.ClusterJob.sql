-- Average linkage in rounds of mutual best merges, so that one bad link does not chain two entities.
-- A later batch regroups only its own records, the unsettled ones, and the clusters that either are linked to.
-- The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.ClusterJob
    @JobId int,
    @Rows bigint OUTPUT,
    @Batch int = 1
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Duty is as in er_internal.ClusterLink.
    CREATE TABLE #er_ClusterLink (LeftKey int NOT NULL, RightKey int NOT NULL, Duty int NOT NULL);
    CREATE TABLE #er_ClusterRecord
    (
        RecordKey int NOT NULL PRIMARY KEY,
        -- The record that it is an exact copy of, or itself.
        NodeKey int NOT NULL,
        SourceId int NOT NULL,
        Fingerprint bigint NOT NULL,
        SourceBit bigint NOT NULL,
        IsFollower int NOT NULL
    );
    CREATE TABLE #er_ClusterNode
    (
        NodeKey int NOT NULL PRIMARY KEY,
        Size int NOT NULL,
        Fingerprint bigint NOT NULL,
        -- A bit for each source without duplicates that it has a record of.
        SourceBits bigint NOT NULL
    );
    -- What a node holds of each MustAgree or Partition constraint. The two hashes differ only if a decision overruled it.
    CREATE TABLE #er_NodeValue (NodeKey int NOT NULL, RuleId int NOT NULL, LeastHash bigint NOT NULL, MostHash bigint NOT NULL, PRIMARY KEY (NodeKey, RuleId));
    CREATE TABLE #er_ClusterEdge
    (
        LeftKey int NOT NULL,
        RightKey int NOT NULL,
        Pairs int NOT NULL,
        Links int NOT NULL,
        Barred int NOT NULL,
        -- In thousandths: whole numbers add up the same in any order.
        TotalScore bigint NOT NULL,
        -- The best link of a follower to a reference record, in millionths and from 1; else 0.
        FollowScore int NOT NULL,
        Duty int NOT NULL,
        KnownDifferent int NOT NULL
    );
    CREATE TABLE #er_ClusterMerge (NodeKey int NOT NULL PRIMARY KEY, IntoKey int NOT NULL);

    DECLARE @Threshold float = (SELECT Threshold FROM er_internal.LinkThreshold WHERE JobId = @JobId);

    DELETE er_internal.RegroupedRecord WHERE JobId = @JobId;
    EXEC er_internal.PairIdentifiedRecords @JobId;

    IF @Batch = 1
        EXEC er_internal.GatherAllLinks @JobId, @Threshold;
    ELSE
        EXEC er_internal.GatherChangedLinks @JobId, @Batch, @Threshold;

    DELETE er_internal.UnsettledRecord WHERE JobId = @JobId;

    EXEC er_internal.SettleCliques @JobId;

    IF EXISTS (SELECT 1 FROM #er_ClusterRecord)
    BEGIN
        EXEC er_internal.FoldExactCopies @JobId;
        EXEC er_internal.GatherClusterEdges @JobId, @Threshold;
        EXEC er_internal.MergeInRounds @Threshold;
        EXEC er_internal.StoreClusters @JobId;
    END;

    EXEC er_internal.ReportLargeClusters @JobId;
    EXEC er_internal.ReportCollisions @JobId;

    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.ClusterMember WHERE JobId = @JobId);
END;
