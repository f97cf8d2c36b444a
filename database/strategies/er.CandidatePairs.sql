-- The pairs that blocking proposed. Left is the record of the source that was added to the job first.
CREATE VIEW er.CandidatePairs
AS
SELECT
    j.Name AS Job, n.LeftSource, n.LeftId, n.RightSource, n.RightId, s.Score,
    CAST(CASE WHEN d.DroppedBy IS NULL THEN 1 ELSE 0 END AS bit) AS IsKept,
    d.DroppedBy
FROM er_internal.Job AS j
JOIN er_internal.NamedCandidate AS n ON n.JobId = j.JobId
LEFT JOIN er_internal.PairScore AS s ON s.JobId = n.JobId AND s.LeftKey = n.LeftKey AND s.RightKey = n.RightKey
LEFT JOIN er_internal.DroppedPair AS d ON d.JobId = n.JobId AND d.LeftKey = n.LeftKey AND d.RightKey = n.RightKey;
