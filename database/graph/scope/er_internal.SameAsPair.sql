-- The matches that a job's graphs state. LeftKey < RightKey.
CREATE VIEW er_internal.SameAsPair
AS
SELECT JobId, LeftKey, RightKey FROM er_internal.StatedPair WHERE IsMatch = 1;
