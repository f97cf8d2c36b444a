-- The pairs that teach a job: those that people decided, and those labelled for er.Train that nobody has decided since.
CREATE VIEW er_internal.Answer
AS
SELECT k.JobId, k.LeftKey, k.RightKey, k.IsSame
FROM er_internal.KnownPair AS k
WHERE NOT EXISTS
(
    SELECT 1 FROM er_internal.StatedPair AS s WHERE s.JobId = k.JobId AND s.LeftKey = k.LeftKey AND s.RightKey = k.RightKey AND s.IsMatch = k.IsSame
)
UNION ALL
SELECT l.JobId, l.LeftKey, l.RightKey, l.IsMatch
FROM er_internal.TrainingLabel AS l
WHERE NOT EXISTS (SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = l.JobId AND k.LeftKey = l.LeftKey AND k.RightKey = l.RightKey);
