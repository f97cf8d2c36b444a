-- How a pattern from er_internal.ComparePair agrees on each compared attribute, and the weight of that in bits against chance.
CREATE FUNCTION er_internal.PairEvidence (@JobId int, @Pattern nvarchar(64))
RETURNS TABLE
AS
RETURN
    SELECT
        t.AttributeId,
        t.Name AS Attribute,
        l.Slot,
        l.Level,
        COALESCE(told.Description + N', which tells them apart', remark.Description, d.Description, N'missing') AS Description,
        COALESCE(w.Weight * LOG(m.Miss + m.Hit * POWER(2e0, l.Bits), 2), 0e0) AS Weight
    FROM er_internal.PatternLevels(@JobId, @Pattern) AS l
    JOIN er_internal.Attribute AS t ON t.JobId = @JobId AND t.Slot = l.Slot
    JOIN er_internal.SlotWeight AS w ON w.JobId = @JobId AND w.Slot = l.Slot
    LEFT JOIN er_internal.PatternDifferences(@JobId, @Pattern) AS told ON told.Slot = l.Slot
    LEFT JOIN
    (
        SELECT x.Slot, r.Description
        FROM er_internal.PatternRemarks(@JobId, @Pattern) AS x
        JOIN er_internal.Remark AS r ON r.Remark = x.Remark AND r.IsTelling = 0
    ) AS remark ON remark.Slot = l.Slot
    LEFT JOIN er_internal.Level AS d ON d.Level = l.Level
    LEFT JOIN er_internal.MatchLevel AS m ON m.JobId = @JobId AND m.Slot = l.Slot AND m.Level = l.Level
    WHERE @Pattern IS NOT NULL;
