-- Merges the nodes of the caller's #er_ClusterEdge until none may, and logs the merges in its #er_ClusterMerge.
-- The steps work on the temp tables made here.
CREATE PROCEDURE er_internal.MergeInRounds
    @Threshold float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_MergeOffer (LeftKey int NOT NULL, RightKey int NOT NULL, Merit bigint NOT NULL, Duty int NOT NULL, FollowerKey int NULL);
    CREATE TABLE #er_RoundMerge (NodeKey int NOT NULL, IntoKey int NOT NULL);

    DECLARE @Round int = 0, @Merged int;

    WHILE EXISTS (SELECT 1 FROM #er_ClusterEdge)
    BEGIN
        SET @Round += 1;
        EXEC er_internal.OfferMerges @Round, @Threshold;

        IF NOT EXISTS (SELECT 1 FROM #er_MergeOffer)
            BREAK;

        EXEC er_internal.ChooseMerges @Merged OUTPUT;

        -- Followers come last, so that their number does not weigh on the entities that they join.
        IF @Merged = 0
            EXEC er_internal.AttachFollowers @Merged OUTPUT;
        IF @Merged = 0
            BREAK;

        EXEC er_internal.ApplyMerges;

        TRUNCATE TABLE #er_MergeOffer;
        TRUNCATE TABLE #er_RoundMerge;
    END;
END;
