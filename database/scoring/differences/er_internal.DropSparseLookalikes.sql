-- Keeps out of training the pairs of the caller's #er_Pattern that only a mostly empty column tells apart. The flats of one building
-- would otherwise teach that an equal street means a lookalike, though a house with no unit at all has no such neighbours.
CREATE PROCEDURE er_internal.DropSparseLookalikes
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SparseSlot (Slot int NOT NULL PRIMARY KEY);

    INSERT #er_SparseSlot (Slot)
    SELECT Slot
    FROM er_internal.PropertyProfile
    WHERE JobId = @JobId AND Slot IN (SELECT Slot FROM er_internal.TellingDifference WHERE JobId = @JobId AND IsOverruled = 0)
    GROUP BY Slot
    HAVING MAX(Coverage) < 0.5;

    IF @@ROWCOUNT = 0
        RETURN;

    UPDATE #er_Pattern
    SET Pairs = 0
    WHERE PatternId IN
    (
        SELECT p.PatternId
        FROM #er_Pattern AS p
        CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d
        LEFT JOIN #er_SparseSlot AS s ON s.Slot = d.Slot
        GROUP BY p.PatternId
        HAVING MAX(IIF(s.Slot IS NULL, 1, 0)) = 0
    );
END;
