-- The differences in a pattern that tell its two records apart, whatever else they share.
CREATE FUNCTION er_internal.PatternDifferences (@JobId int, @Pattern nvarchar(64))
RETURNS TABLE
AS
RETURN
    SELECT d.Slot, d.Remark, r.Description
    FROM er_internal.PatternRemarks(@JobId, @Pattern) AS p
    JOIN er_internal.TellingDifference AS d ON d.JobId = @JobId AND d.Slot = p.Slot AND d.Remark = p.Remark AND d.IsOverruled = 0
    JOIN er_internal.SlotWeight AS w ON w.JobId = @JobId AND w.Slot = d.Slot AND w.Weight > 0
    JOIN er_internal.Remark AS r ON r.Remark = d.Remark;
