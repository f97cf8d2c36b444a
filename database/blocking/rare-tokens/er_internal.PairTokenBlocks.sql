-- Fills the caller's #er_TokenPair from its #er_TokenBlock and #er_TokenBlockMember.
-- A pair weighs more the more and the smaller the blocks it shares.
CREATE PROCEDURE er_internal.PairTokenBlocks
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Limit int = (SELECT LargestBlock FROM er_internal.TokenBlockLimit WHERE JobId = @JobId), @KeySpan bigint = 4294967296;

    CREATE TABLE #er_NeighbourPair (LeftKey int NOT NULL, RightKey int NOT NULL, Size int NOT NULL, WithinSource int NOT NULL);
    EXEC er_internal.PairNeighboursInCrowds @JobId, @Batch, @Limit;

    INSERT #er_TokenPair WITH (TABLOCK) (LeftKey, RightKey, Weight)
    SELECT shared.LeftKey, shared.RightKey, SUM(CAST(1e4 / SQRT(shared.Size) AS int))
    FROM
    (
        SELECT a.RecordKey AS LeftKey, b.RecordKey AS RightKey, a.Size, IIF(a.SourceId = b.SourceId, a.SourceId, 0) AS WithinSource
        FROM #er_TokenBlockMember AS a
        JOIN #er_TokenBlockMember AS b ON b.KeyHash = a.KeyHash AND b.RecordKey > a.RecordKey
        WHERE a.Size <= @Limit AND b.Size <= @Limit AND @Batch IN (a.Batch, b.Batch)
        UNION ALL
        SELECT
            IIF(two.OneKey < two.OtherKey, two.OneKey, two.OtherKey), IIF(two.OneKey < two.OtherKey, two.OtherKey, two.OneKey), 2,
            CAST(IIF(b.Least / @KeySpan = b.Greatest / @KeySpan, b.Least / @KeySpan, 0) AS int)
        FROM #er_TokenBlock AS b
        CROSS APPLY (SELECT CAST(b.Least % @KeySpan AS int) AS OneKey, CAST(b.Greatest % @KeySpan AS int) AS OtherKey) AS two
        WHERE b.Size = 2
        UNION ALL
        SELECT LeftKey, RightKey, Size, WithinSource FROM #er_NeighbourPair
    ) AS shared
    WHERE shared.WithinSource NOT IN (SELECT SourceId FROM er_internal.JobSource WHERE JobId = @JobId AND (COALESCE(HasDuplicates, 0) = 0 OR IsFollower = 1))
    GROUP BY shared.LeftKey, shared.RightKey
    OPTION (RECOMPILE);

    EXEC er_internal.KeepNearestPairs @JobId, @Batch;
END;
