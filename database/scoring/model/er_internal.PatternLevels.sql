-- Reads a pattern from er_internal.ComparePair, slot by slot. Level 0 is a missing value.
CREATE FUNCTION er_internal.PatternLevels (@JobId int, @Pattern nvarchar(64))
RETURNS TABLE
AS
RETURN
    SELECT
        a.Slot,
        UNICODE(SUBSTRING(@Pattern, 2 * a.Slot - 1, 1)) - 65 AS Level,
        UNICODE(SUBSTRING(@Pattern, 2 * a.Slot, 1)) - 65 AS Bits
    FROM er_internal.Attribute AS a
    WHERE a.JobId = @JobId AND a.Slot IS NOT NULL;
