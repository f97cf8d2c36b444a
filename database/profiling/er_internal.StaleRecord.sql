-- The records outside a job's completed batches, whose work rows an incremental run removes before it starts.
CREATE VIEW er_internal.StaleRecord
AS
SELECT r.JobId, r.RecordKey
FROM er_internal.JobRecord AS r
JOIN er_internal.Job AS j ON j.JobId = r.JobId
WHERE r.Batch > j.LastBatch;
