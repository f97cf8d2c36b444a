-- Reads the remarks that follow the slots in a pattern from er_internal.ComparePair.
CREATE FUNCTION er_internal.PatternRemarks (@JobId int, @Pattern nvarchar(64))
RETURNS TABLE
AS
RETURN
    SELECT
        UNICODE(SUBSTRING(@Pattern, 2 * (LEN(p.Layout) + place.Number) - 1, 1)) - 64 AS Slot,
        UNICODE(SUBSTRING(@Pattern, 2 * (LEN(p.Layout) + place.Number), 1)) - 65 AS Remark
    FROM er_internal.JobProfile AS p
    CROSS JOIN (VALUES (1), (2), (3), (4), (5), (6), (7), (8)) AS place (Number)
    WHERE p.JobId = @JobId AND 2 * (LEN(p.Layout) + place.Number) <= LEN(@Pattern);
