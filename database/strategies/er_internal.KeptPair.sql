-- The candidates that no strategy has dropped. One without a score counts as 0.
CREATE VIEW er_internal.KeptPair
AS
SELECT c.JobId, c.LeftKey, c.RightKey, COALESCE(s.Score, 0) AS Score
FROM er_internal.CandidatePair AS c
LEFT JOIN er_internal.PairScore AS s ON s.JobId = c.JobId AND s.LeftKey = c.LeftKey AND s.RightKey = c.RightKey
WHERE NOT EXISTS
(
    SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = c.JobId AND d.LeftKey = c.LeftKey AND d.RightKey = c.RightKey
);
