-- The records that a job is to resolve: every row of its tables, and the nodes that er_internal.PrepareGraphs chose.
CREATE VIEW er_internal.JobScope
AS
SELECT js.JobId, r.SourceId, r.RecordKey, r.Version
FROM er_internal.JobSource AS js
JOIN er_internal.Source AS s ON s.SourceId = js.SourceId AND s.Kind = N'Table'
JOIN er_internal.Record AS r ON r.SourceId = js.SourceId
UNION ALL
SELECT n.JobId, r.SourceId, r.RecordKey, r.Version
FROM er_internal.JobNode AS n
JOIN er_internal.Record AS r ON r.RecordKey = n.RecordKey;
