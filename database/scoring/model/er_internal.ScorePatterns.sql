-- Fills the caller's #PatternOdds with the odds of a match for each row of its #Pattern (PatternId, Pattern).
CREATE PROCEDURE er_internal.ScorePatterns
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #PatternCell (PatternId int NOT NULL, CellId int NOT NULL);
    CREATE TABLE #Cell (CellId int NOT NULL PRIMARY KEY, Slot int NOT NULL, Level int NOT NULL, Bits int NOT NULL, Emphasis float NOT NULL DEFAULT 1);
    CREATE TABLE #ClassOdds (PatternId int NOT NULL, ClassId int NOT NULL, Odds float NOT NULL);

    EXEC er_internal.SplitPatterns @JobId;

    UPDATE c SET Emphasis = w.Weight FROM #Cell AS c JOIN er_internal.SlotWeight AS w ON w.JobId = @JobId AND w.Slot = c.Slot;

    EXEC er_internal.WeighClasses @JobId;

    -- Odds past a billion grow only slowly, so that rivals keep their order and their sums keep their precision.
    WITH Raw AS
    (
        SELECT o.PatternId, LOG(SUM(IIF(k.IsMatch = 1, o.Odds, 1e-30)) / (1 + SUM(IIF(k.IsMatch = 1, 0e0, o.Odds)))) AS LogOdds
        FROM #ClassOdds AS o
        JOIN er_internal.ModelClass AS k ON k.JobId = @JobId AND k.ClassId = o.ClassId
        GROUP BY o.PatternId
    )
    INSERT #PatternOdds (PatternId, Odds)
    SELECT p.PatternId, COALESCE(EXP(ROUND(IIF(r.LogOdds > 20, 20 + LOG(1 + ABS(r.LogOdds - 20)), r.LogOdds), 4)), 0e0)
    FROM #Pattern AS p
    LEFT JOIN Raw AS r ON r.PatternId = p.PatternId;
END;
