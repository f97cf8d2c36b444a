-- Every record of a job with its cluster. A record with no match is a cluster of its own.
CREATE VIEW er_internal.ClusteredRecord
AS
SELECT s.JobId, s.RecordKey, s.SourceId, s.Version, COALESCE(c.ClusterKey, s.RecordKey) AS ClusterKey
FROM er_internal.JobScope AS s
LEFT JOIN er_internal.ClusterMember AS c ON c.JobId = s.JobId AND c.RecordKey = s.RecordKey;
