-- The pairs that a value identifies, but that are in two clusters.
CREATE VIEW er_internal.UnmetIdentity
AS
SELECT p.JobId, p.LeftKey, p.RightKey, p.RuleId, COALESCE(a.ClusterKey, p.LeftKey) AS LeftCluster, COALESCE(b.ClusterKey, p.RightKey) AS RightCluster
FROM er_internal.IdentifiedPair AS p
LEFT JOIN er_internal.ClusterMember AS a ON a.JobId = p.JobId AND a.RecordKey = p.LeftKey
LEFT JOIN er_internal.ClusterMember AS b ON b.JobId = p.JobId AND b.RecordKey = p.RightKey
WHERE COALESCE(a.ClusterKey, p.LeftKey) <> COALESCE(b.ClusterKey, p.RightKey);
