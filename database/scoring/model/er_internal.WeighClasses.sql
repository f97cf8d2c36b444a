-- Fills the caller's #er_ClassOdds: for each of its patterns, the odds of each class against being unrelated.
CREATE PROCEDURE er_internal.WeighClasses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_CellWeight (CellId int NOT NULL, ClassId int NOT NULL, Weight int NOT NULL, PRIMARY KEY (CellId, ClassId));

    -- Logarithms in thousandths: whole numbers add up the same in any order.
    INSERT #er_CellWeight (CellId, ClassId, Weight)
    SELECT c.CellId, r.ClassId, CAST(1000 * c.Emphasis * LOG(r.Miss + r.Hit * POWER(2e0, c.Bits)) AS int)
    FROM #er_Cell AS c
    JOIN er_internal.LevelRatio AS r ON r.JobId = @JobId AND r.Slot = c.Slot AND r.Level = c.Level
    UNION ALL
    -- In training, the mark of a telling difference.
    SELECT 0, ClassId, -500000 FROM er_internal.ModelClass WHERE JobId = @JobId AND IsMatch = 1;

    TRUNCATE TABLE #er_ClassOdds;

    INSERT #er_ClassOdds (PatternId, ClassId, Odds)
    SELECT total.PatternId, total.ClassId,
        k.PriorOdds * EXP(CASE WHEN total.Weight > 250000 THEN 250e0 WHEN total.Weight < -250000 THEN -250e0 ELSE total.Weight / 1e3 END)
    FROM
    (
        SELECT p.PatternId, w.ClassId, SUM(w.Weight) AS Weight
        FROM #er_PatternCell AS p
        JOIN #er_CellWeight AS w ON w.CellId = p.CellId
        GROUP BY p.PatternId, w.ClassId
    ) AS total
    JOIN er_internal.ModelClass AS k ON k.JobId = @JobId AND k.ClassId = total.ClassId;
END;
