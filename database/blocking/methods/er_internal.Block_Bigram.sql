-- Song's candidate selection: records are indexed on a learnt key, and those looked up are kept if their character
-- bigrams are similar. The index here is on the rarest bigrams, so a typo cannot hide a pair. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_Bigram
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Feature (RecordKey int NOT NULL, Feature bigint NOT NULL);
    CREATE TABLE #er_SimilarPair (LeftKey int NOT NULL, RightKey int NOT NULL, Jaccard float NOT NULL);

    DECLARE @Jaccard float = (SELECT Jaccard FROM #er_BlockingCall WHERE CallNumber = @CallNumber), @PassId int;

    EXEC er_internal.UseOwnKeys @JobId, @CallNumber;

    IF NOT EXISTS (SELECT 1 FROM #er_KeyPart)
        EXEC er_internal.LearnSelectionKey @JobId;

    EXEC er_internal.AddKeyPasses @JobId, @CallNumber, N'List';
    EXEC er_internal.AddPass @CallNumber, N'Bigram', N'List', @PassId OUTPUT;

    INSERT #er_Feature (RecordKey, Feature)
    SELECT DISTINCT v.RecordKey, er_internal.Hash(g.Gram)
    FROM #er_KeyValue AS v
    CROSS APPLY er.QGrams(v.KeyValue, 2) AS g;

    EXEC er_internal.JoinSimilarRecords @PassId, @Jaccard, @WithinSides = 0;

    INSERT #er_PassPair (PassId, LeftKey, RightKey) SELECT @PassId, LeftKey, RightKey FROM #er_SimilarPair;
END;
