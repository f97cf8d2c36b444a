-- A job's records. Two may be paired when their Side differs: a source without duplicates is one side, and each record
-- of any other is a side of its own. What training infers is left out, so that it cannot change the pairs that a user chose.
CREATE VIEW er_internal.PairableRecord
AS
SELECT
    r.JobId, r.RecordKey, r.SourceId, r.Fingerprint,
    CASE WHEN s.HasDuplicates = 1 AND (s.Sources = 1 OR s.IsDeclared = 1) THEN r.RecordKey ELSE -r.SourceId END AS Side
FROM er_internal.JobRecord AS r
JOIN
(
    SELECT
        js.JobId, js.SourceId, js.HasDuplicates,
        COUNT(*) OVER (PARTITION BY js.JobId) AS Sources,
        CASE WHEN o.Value = N'Yes' THEN 1 ELSE 0 END AS IsDeclared
    FROM er_internal.JobSource AS js
    CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
) AS s ON s.JobId = r.JobId AND s.SourceId = r.SourceId;
