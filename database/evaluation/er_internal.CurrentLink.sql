-- The links of a clustered job, as publishing would write them: the kept pairs that reach the threshold,
-- and those that a person confirmed, where both records ended in one cluster.
CREATE VIEW er_internal.CurrentLink
AS
SELECT p.JobId, p.LeftKey, p.RightKey
FROM
(
    SELECT k.JobId, k.LeftKey, k.RightKey
    FROM er_internal.KeptPair AS k
    JOIN er_internal.LinkThreshold AS t ON t.JobId = k.JobId
    WHERE k.Score >= t.Threshold
    UNION
    SELECT JobId, LeftKey, RightKey FROM er_internal.KnownPair WHERE IsSame = 1
) AS p
JOIN er_internal.ClusterMember AS l ON l.JobId = p.JobId AND l.RecordKey = p.LeftKey
JOIN er_internal.ClusterMember AS r ON r.JobId = p.JobId AND r.RecordKey = p.RightKey AND r.ClusterKey = l.ClusterKey;
