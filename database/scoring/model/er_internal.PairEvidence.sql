-- How any two packed records of a job agree on each compared attribute, and the weight of that in bits against chance.
CREATE FUNCTION er_internal.PairEvidence (@JobId int, @LeftKey int, @RightKey int)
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
    FROM er_internal.JobProfile AS p
    JOIN er_internal.JobRecord AS a ON a.JobId = p.JobId AND a.RecordKey = @LeftKey
    JOIN er_internal.JobRecord AS b ON b.JobId = p.JobId AND b.RecordKey = @RightKey
    CROSS APPLY (SELECT er_internal.ComparePair(a.Packed, b.Packed, p.Layout) AS Pattern) AS pair
    CROSS APPLY er_internal.PatternLevels(@JobId, pair.Pattern) AS l
    OUTER APPLY (SELECT x.Description FROM er_internal.PatternDifferences(@JobId, pair.Pattern) AS x WHERE x.Slot = l.Slot) AS told
    OUTER APPLY
    (
        SELECT r.Description
        FROM er_internal.PatternRemarks(@JobId, pair.Pattern) AS x
        JOIN er_internal.Remark AS r ON r.Remark = x.Remark AND r.IsTelling = 0
        WHERE x.Slot = l.Slot
    ) AS remark
    JOIN er_internal.Attribute AS t ON t.JobId = p.JobId AND t.Slot = l.Slot
    JOIN er_internal.SlotWeight AS w ON w.JobId = p.JobId AND w.Slot = l.Slot
    LEFT JOIN er_internal.Level AS d ON d.Level = l.Level
    LEFT JOIN er_internal.MatchLevel AS m ON m.JobId = p.JobId AND m.Slot = l.Slot AND m.Level = l.Level
    WHERE p.JobId = @JobId;
