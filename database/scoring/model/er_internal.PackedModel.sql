-- A job's model as one string, with its telling differences and the option Weight, so that scoring a pattern is one call.
CREATE FUNCTION er_internal.PackedModel (@JobId int)
RETURNS TABLE
AS
RETURN
    SELECT er_internal.PackModel(COALESCE(STRING_AGG(e.Entry, N''), N'')) AS Model
    FROM
    (
        SELECT ClassId, 0, CAST(IsMatch AS int), PriorOdds FROM er_internal.ModelClass WHERE JobId = @JobId
        UNION ALL
        SELECT ClassId, Slot, Level, IIF(Level = 1, Miss, Hit) FROM er_internal.LevelRatio WHERE JobId = @JobId
        UNION ALL
        SELECT 0, w.Slot, entry.Level, w.Weight
        FROM er_internal.SlotWeight AS w
        JOIN
        (
            SELECT Slot, 0 FROM er_internal.Attribute WHERE JobId = @JobId
            UNION ALL
            SELECT Slot, Remark FROM er_internal.TellingDifference WHERE JobId = @JobId AND IsOverruled = 0
        ) AS entry (Slot, Level) ON entry.Slot = w.Slot AND (entry.Level = 0 OR w.Weight > 0)
        WHERE w.JobId = @JobId
    ) AS number (ClassId, Slot, Level, Value)
    CROSS APPLY er_internal.ModelEntry(number.ClassId, number.Slot, number.Level, number.Value) AS e;
