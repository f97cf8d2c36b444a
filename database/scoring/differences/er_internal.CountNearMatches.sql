-- Fills the caller's #er_NearMatch. What the other slots share must be rare enough to single out a record. A strict near match
-- agrees in all of them, and a loose one in three of four.
CREATE PROCEDURE er_internal.CountNearMatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @EnoughBits float = (SELECT LOG(Records + 1, 2) FROM er_internal.JobProfile WHERE JobId = @JobId), @BitsOfSimilar int = 4;

    WITH Told AS
    (
        SELECT p.PatternId, r.Slot, r.Remark
        FROM #er_Pattern AS p
        CROSS APPLY er_internal.PatternRemarks(@JobId, p.Pattern) AS r
        JOIN er_internal.TellingDifference AS d ON d.JobId = @JobId AND d.Slot = r.Slot AND d.Remark = r.Remark
    ),
    Cell AS
    (
        SELECT
            p.PatternId, c.Slot, c.Level, COALESCE(t.Remark, 0) AS Remark, own.IsOff, own.Bits,
            COUNT(*) OVER (PARTITION BY p.PatternId) AS Slots,
            SUM(own.IsOff) OVER (PARTITION BY p.PatternId) AS OffSlots,
            SUM(own.Bits) OVER (PARTITION BY p.PatternId) AS AllBits
        FROM #er_PatternCell AS p
        JOIN #er_Cell AS c ON c.CellId = p.CellId
        JOIN er_internal.Level AS l ON l.Level = c.Level
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot
        LEFT JOIN Told AS t ON t.PatternId = p.PatternId AND t.Slot = c.Slot
        CROSS APPLY
        (
            -- A date that is one digit off is as often next month's as a slip.
            SELECT
                IIF(l.IsAgreement = 0 OR t.Remark IS NOT NULL OR (a.Comparison = N'Date' AND a.Meaning <> N'BirthDate' AND c.Level < 6), 1, 0) AS IsOff,
                l.IsAgreement * IIF(c.Level = 4, @BitsOfSimilar, c.Bits) AS Bits
        ) AS own
    )
    INSERT #er_NearMatch (Slot, Level, Remark, IsStrict, Pairs)
    SELECT c.Slot, c.Level, c.Remark, IIF(c.OffSlots = c.IsOff, 1, 0), SUM(p.Pairs)
    FROM Cell AS c
    JOIN #er_Pattern AS p ON p.PatternId = c.PatternId
    WHERE c.AllBits - c.Bits >= @EnoughBits AND 4 * (c.OffSlots - c.IsOff) <= c.Slots - 1
    GROUP BY c.Slot, c.Level, c.Remark, IIF(c.OffSlots = c.IsOff, 1, 0);
END;
