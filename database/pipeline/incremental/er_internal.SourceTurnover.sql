-- How many of each source's records are still as they were when the job learnt from them.
CREATE VIEW er_internal.SourceTurnover
AS
SELECT
    js.JobId,
    js.SourceId,
    js.ProfiledRecords,
    COUNT(r.RecordKey) AS Records,
    SUM(CASE WHEN r.Version <= js.ProfiledVersion THEN 1 ELSE 0 END) AS KnownRecords
FROM er_internal.JobSource AS js
LEFT JOIN er_internal.Record AS r ON r.SourceId = js.SourceId
GROUP BY js.JobId, js.SourceId, js.ProfiledRecords;
