-- Fills the caller's #er_PatternOdds with the odds of a match for each row of its #er_Pattern (PatternId, Pattern).
-- Penalty is what a telling difference took off their logarithm, and 0 without one.
CREATE PROCEDURE er_internal.ScorePatterns
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_PatternCell (PatternId int NOT NULL, CellId int NOT NULL);
    CREATE TABLE #er_Cell (CellId int NOT NULL PRIMARY KEY, Slot int NOT NULL, Level int NOT NULL, Bits int NOT NULL, Emphasis float NOT NULL DEFAULT 1);
    CREATE TABLE #er_ClassOdds (PatternId int NOT NULL, ClassId int NOT NULL, Odds float NOT NULL);

    EXEC er_internal.SplitPatterns @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'Weight')
        UPDATE c SET Emphasis = w.Weight FROM #er_Cell AS c JOIN er_internal.SlotWeight AS w ON w.JobId = @JobId AND w.Slot = c.Slot;

    EXEC er_internal.WeighClasses @JobId;

    -- No amount of other agreement outvotes a telling difference: the odds are first cut to evens, and then by this much more.
    DECLARE @Telling float = 7;

    WITH Unlabelled AS
    (
        SELECT o.PatternId, LOG(SUM(IIF(k.IsMatch = 1, o.Odds, 0e0))) - LOG(1 + SUM(IIF(k.IsMatch = 1, 0e0, o.Odds))) AS LogOdds
        FROM #er_ClassOdds AS o
        JOIN er_internal.ModelClass AS k ON k.JobId = @JobId AND k.ClassId = o.ClassId
        GROUP BY o.PatternId
    ),
    Told AS
    (
        SELECT DISTINCT p.PatternId FROM #er_Pattern AS p CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d
    )
    -- Records with no attribute in common have no evidence, and so no chance.
    INSERT #er_PatternOdds (PatternId, Odds, Penalty)
    SELECT p.PatternId, COALESCE(tamed.Odds, 0e0), told.Penalty
    FROM #er_Pattern AS p
    LEFT JOIN Unlabelled AS u ON u.PatternId = p.PatternId
    LEFT JOIN Told AS t ON t.PatternId = p.PatternId
    CROSS APPLY (SELECT u.LogOdds) AS model
    CROSS APPLY (SELECT IIF(t.PatternId IS NULL, 0e0, -@Telling - IIF(model.LogOdds > 0, model.LogOdds, 0e0)) AS Penalty) AS told
    CROSS APPLY er_internal.TamedOdds(model.LogOdds + told.Penalty) AS tamed;
END;
