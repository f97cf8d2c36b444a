-- The key values of each record when the job was last blocked. IsSkipped marks a block that was over the size cap.
CREATE VIEW er.BlockingKeyValues
AS
SELECT j.Name AS Job, s.Name AS Source, r.RecordId, v.Method, v.KeyName, v.KeyValue, v.IsSkipped
FROM
(
    SELECT v.JobId, v.RecordKey, p.Method, p.KeyName, v.KeyValue, v.IsSkipped
    FROM er_internal.BlockingKeyValue AS v
    JOIN er_internal.BlockingPass AS p ON p.JobId = v.JobId AND p.PassId = v.PassId
    UNION ALL
    SELECT t.JobId, t.RecordKey, N'RareTokens', N'RareTokens', CAST(t.KeyHash AS nvarchar(20)) COLLATE Latin1_General_100_BIN2, CAST(0 AS bit)
    FROM er_internal.TokenKey AS t
) AS v
JOIN er_internal.Job AS j ON j.JobId = v.JobId
JOIN er_internal.Record AS r ON r.RecordKey = v.RecordKey
JOIN er_internal.Source AS s ON s.SourceId = r.SourceId;
