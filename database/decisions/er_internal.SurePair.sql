-- The pairs that a job's guesses and results are checked against: those that it found, unless a person has decided them,
-- and those known to be the same.
CREATE VIEW er_internal.SurePair
AS
SELECT n.JobId, n.LeftKey, n.RightKey, 0 AS IsDecided, n.Likeness, n.IsBeyondChance
FROM er_internal.NearPair AS n
WHERE n.IsSure = 1 AND NOT EXISTS (SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = n.JobId AND k.LeftKey = n.LeftKey AND k.RightKey = n.RightKey)
UNION ALL
SELECT JobId, LeftKey, RightKey, 1, NULL, CAST(1 AS bit) FROM er_internal.KnownPair WHERE IsSame = 1;
