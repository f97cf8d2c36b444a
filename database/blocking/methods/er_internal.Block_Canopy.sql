-- McCallum, Nigam and Ungar's canopies, with one minus Jaccard as the distance. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_Canopy
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Feature (RecordKey int NOT NULL, Feature bigint NOT NULL);
    CREATE TABLE #er_SimilarPair (LeftKey int NOT NULL, RightKey int NOT NULL, Jaccard float NOT NULL);
    CREATE TABLE #er_CanopySeed (RecordKey int NOT NULL PRIMARY KEY, Turn bigint NOT NULL);

    DECLARE @TightJaccard float, @LooseJaccard float, @Seed int, @PassId int;
    SELECT @TightJaccard = ROUND(1 - Tight, 9), @LooseJaccard = ROUND(1 - Loose, 9), @Seed = Seed
    FROM #er_BlockingCall
    WHERE CallNumber = @CallNumber;

    EXEC er_internal.AddPass @CallNumber, N'Canopy', N'Block', @PassId OUTPUT;
    EXEC er_internal.BuildTokenFeatures @JobId, @CallNumber;
    EXEC er_internal.JoinSimilarRecords @PassId, @LooseJaccard, @WithinSides = 1;
    EXEC er_internal.ChooseCanopySeeds @TightJaccard, @Seed;

    INSERT #er_PassValue (PassId, KeyValue, RecordKey)
    SELECT @PassId, CAST(s.Turn AS nvarchar(20)), near.RecordKey
    FROM #er_CanopySeed AS s
    JOIN
    (
        SELECT RecordKey AS SeedKey, RecordKey FROM #er_CanopySeed
        UNION ALL
        SELECT LeftKey, RightKey FROM #er_SimilarPair
        UNION ALL
        SELECT RightKey, LeftKey FROM #er_SimilarPair
    ) AS near ON near.SeedKey = s.RecordKey;
END;
