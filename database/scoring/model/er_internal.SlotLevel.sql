-- The levels that each slot of a job can reach.
CREATE VIEW er_internal.SlotLevel
AS
SELECT a.JobId, a.Slot, l.Level, l.MatchPrior, l.LookalikePrior
FROM er_internal.Attribute AS a
JOIN er_internal.Level AS l ON IIF(a.Comparison = N'Text', l.OfText, l.OfValue) = 1
WHERE a.Slot IS NOT NULL;
