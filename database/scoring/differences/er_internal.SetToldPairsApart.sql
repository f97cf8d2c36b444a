-- Marks the patterns of the caller's #er_PatternCell that have a telling difference with cell 0, which no class of matches can have.
-- The slot then counts as different, so that the lookalikes do not learn to claim true matches that are as close.
CREATE PROCEDURE er_internal.SetToldPairsApart
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ToldSlot (PatternId int NOT NULL, Slot int NOT NULL);

    INSERT #er_ToldSlot (PatternId, Slot)
    SELECT p.PatternId, d.Slot FROM #er_Pattern AS p CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d;

    UPDATE c
    SET CellId = t.Slot * 4096 + 64
    FROM #er_PatternCell AS c
    JOIN #er_ToldSlot AS t ON t.PatternId = c.PatternId AND t.Slot = c.CellId / 4096;

    INSERT #er_Cell (CellId, Slot, Level, Bits)
    SELECT DISTINCT Slot * 4096 + 64, Slot, 1, 0 FROM #er_ToldSlot WHERE Slot * 4096 + 64 NOT IN (SELECT CellId FROM #er_Cell);

    INSERT #er_PatternCell (PatternId, CellId) SELECT DISTINCT PatternId, 0 FROM #er_ToldSlot;
END;
