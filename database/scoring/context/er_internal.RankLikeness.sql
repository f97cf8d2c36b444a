-- Fills the caller's #er_RankedPair with the pairs of its #er_Likeness that join two sources and are among the best at either end.
-- Here Left is the record of the source with the lower id, so that a record is on one side of all its pairs with a source.
CREATE PROCEDURE er_internal.RankLikeness
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Nearest int = 5, @RunnersUp int = 3;

    WITH Turned AS
    (
        SELECT
            IIF(a.SourceId < b.SourceId, c.LeftKey, c.RightKey) AS LeftKey,
            IIF(a.SourceId < b.SourceId, c.RightKey, c.LeftKey) AS RightKey,
            IIF(a.SourceId < b.SourceId, a.SourceId, b.SourceId) AS LeftSourceId,
            IIF(a.SourceId < b.SourceId, b.SourceId, a.SourceId) AS RightSourceId,
            -- The power widens the gap between a close likeness and a loose one.
            ROUND(c.Likeness * SQRT(c.Likeness), 6) AS Likeness
        FROM #er_Likeness AS c
        JOIN er_internal.JobRecord AS a ON a.JobId = @JobId AND a.RecordKey = c.LeftKey
        JOIN er_internal.JobRecord AS b ON b.JobId = @JobId AND b.RecordKey = c.RightKey
        WHERE a.SourceId <> b.SourceId AND c.Likeness >= 0.01
    ),
    Placed AS
    (
        SELECT
            LeftKey, RightKey, LeftSourceId, RightSourceId, Likeness,
            ROW_NUMBER() OVER (PARTITION BY LeftKey, RightSourceId ORDER BY Likeness DESC, RightKey) AS LeftPlace,
            ROW_NUMBER() OVER (PARTITION BY RightKey, LeftSourceId ORDER BY Likeness DESC, LeftKey) AS RightPlace
        FROM Turned
    )
    INSERT #er_RankedPair (LeftKey, RightKey, LeftSourceId, RightSourceId, Likeness, LeftPlace, LeftBest, LeftChance, RightPlace, RightBest, RightChance)
    SELECT
        LeftKey, RightKey, LeftSourceId, RightSourceId, Likeness,
        LeftPlace,
        MAX(Likeness) OVER (PARTITION BY LeftKey, RightSourceId),
        SUM(IIF(LeftPlace BETWEEN 2 AND 1 + @RunnersUp, Likeness, 0e0)) OVER (PARTITION BY LeftKey, RightSourceId) / @RunnersUp,
        RightPlace,
        MAX(Likeness) OVER (PARTITION BY RightKey, LeftSourceId),
        SUM(IIF(RightPlace BETWEEN 2 AND 1 + @RunnersUp, Likeness, 0e0)) OVER (PARTITION BY RightKey, LeftSourceId) / @RunnersUp
    FROM Placed
    WHERE LeftPlace <= @Nearest OR RightPlace <= @Nearest;
END;
