-- The records that a job is to resolve.
CREATE VIEW er_internal.JobScope
AS
SELECT js.JobId, r.SourceId, r.RecordKey, r.Version
FROM er_internal.JobSource AS js
JOIN er_internal.Record AS r ON r.SourceId = js.SourceId;
