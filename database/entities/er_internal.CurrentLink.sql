-- The links of a clustered job: the pairs known to be the same, those that a constraint identifies, and the kept pairs that reach
-- the threshold, where both records ended in one cluster.
CREATE VIEW er_internal.CurrentLink
AS
SELECT p.JobId, p.LeftKey, p.RightKey, p.Score, p.IsDecided
FROM
(
    SELECT JobId, LeftKey, RightKey, 1e0 AS Score, 1 AS IsDecided FROM er_internal.KnownPair WHERE IsSame = 1
    UNION ALL
    SELECT i.JobId, i.LeftKey, i.RightKey, 1e0, 0
    FROM er_internal.IdentifiedPair AS i
    WHERE NOT EXISTS (SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = i.JobId AND k.LeftKey = i.LeftKey AND k.RightKey = i.RightKey)
    UNION ALL
    SELECT s.JobId, s.LeftKey, s.RightKey, s.Score, 0
    FROM er_internal.PairScore AS s
    JOIN er_internal.LinkThreshold AS t ON t.JobId = s.JobId
    WHERE s.Score >= t.Threshold
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.DroppedPair AS d WHERE d.JobId = s.JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey
        )
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.KnownPair AS k WHERE k.JobId = s.JobId AND k.LeftKey = s.LeftKey AND k.RightKey = s.RightKey
        )
        AND NOT EXISTS
        (
            SELECT 1 FROM er_internal.IdentifiedPair AS i WHERE i.JobId = s.JobId AND i.LeftKey = s.LeftKey AND i.RightKey = s.RightKey
        )
) AS p
JOIN er_internal.ClusterMember AS l ON l.JobId = p.JobId AND l.RecordKey = p.LeftKey
-- Not a join, which a planner may start by pairing all the members of a cluster.
WHERE EXISTS (SELECT 1 FROM er_internal.ClusterMember AS r WHERE r.JobId = p.JobId AND r.RecordKey = p.RightKey AND r.ClusterKey = l.ClusterKey);
