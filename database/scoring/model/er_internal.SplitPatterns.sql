-- Fills the caller's #er_PatternCell from its #er_Pattern, and its #er_Cell with the distinct cells. A missing value is no evidence.
CREATE PROCEDURE er_internal.SplitPatterns
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_PatternCell (PatternId, CellId)
    SELECT p.PatternId, l.Slot * 4096 + l.Level * 64 + l.Bits
    FROM #er_Pattern AS p
    CROSS APPLY er_internal.PatternLevels(@JobId, p.Pattern) AS l
    WHERE l.Level > 0;

    INSERT #er_Cell (CellId, Slot, Level, Bits)
    SELECT CellId, CellId / 4096, CellId / 64 % 64, CellId % 64 FROM #er_PatternCell GROUP BY CellId;
END;
