-- The candidates that have no score yet.
CREATE VIEW er_internal.UnscoredPair
AS
SELECT c.JobId, c.LeftKey, c.RightKey
FROM er_internal.CandidatePair AS c
WHERE NOT EXISTS (SELECT 1 FROM er_internal.PairScore AS s WHERE s.JobId = c.JobId AND s.LeftKey = c.LeftKey AND s.RightKey = c.RightKey);
