-- Fills the caller's #er_UnsharedSlot with the identifiers and e-mail addresses that entities do not share. Nearly all the pairs of its
-- #er_Pattern that share such a value agree in the name or in most else, and have no telling difference.
CREATE PROCEDURE er_internal.FindUnsharedSlots
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Attribute WHERE JobId = @JobId AND (Comparison = N'Email' OR Meaning = N'Identifier'))
        RETURN;

    DECLARE @Uses nvarchar(32) = (SELECT Uses FROM er_internal.JobUse WHERE JobId = @JobId);

    WITH Sharing AS
    (
        SELECT p.PatternId, c.Slot, IIF(a.Comparison = N'Email', 1, 0) AS IsEmail
        FROM #er_PatternCell AS p
        JOIN #er_Cell AS c ON c.CellId = p.CellId AND c.Level = 6
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot
        WHERE a.Comparison = N'Email' OR a.Meaning = N'Identifier'
    ),
    Told AS
    (
        SELECT DISTINCT p.PatternId
        FROM #er_Pattern AS p
        CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d
        WHERE p.PatternId IN (SELECT PatternId FROM Sharing)
    ),
    Judged AS
    (
        -- An e-mail address is often made of the name, so namesakes share both.
        SELECT s.PatternId, s.Slot,
            IIF(COUNT(t.PatternId) = 0
                AND 3 * SUM(l.IsAgreement) >= COUNT(*)
                    * IIF(MAX(IIF(SUBSTRING(@Uses, p.CellId / 4096, 1) = N'N', l.IsAgreement, 0)) = 1, s.IsEmail, 2), 1, 0) AS IsAlike
        FROM Sharing AS s
        JOIN #er_PatternCell AS p ON p.PatternId = s.PatternId AND p.CellId / 4096 <> s.Slot
        JOIN er_internal.Level AS l ON l.Level = p.CellId / 64 % 64
        LEFT JOIN Told AS t ON t.PatternId = s.PatternId
        GROUP BY s.PatternId, s.Slot, s.IsEmail
    )
    INSERT #er_UnsharedSlot (Slot)
    SELECT j.Slot
    FROM Judged AS j
    JOIN #er_Pattern AS p ON p.PatternId = j.PatternId
    GROUP BY j.Slot
    HAVING SUM(j.IsAlike * p.Pairs) >= 0.9 * SUM(p.Pairs);
END;
