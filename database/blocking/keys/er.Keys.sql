-- The keys that users added: a row for each part of a blocking key, and for each matching key.
CREATE VIEW er.Keys
AS
SELECT
    j.Name AS Job, N'Blocking' AS Kind, p.KeyName, p.PartNumber, p.Property, p.OtherProperty, p.Transform,
    NULLIF(p.Length, 0) AS Length, CAST(NULL AS float) AS Reliability
FROM er_internal.BlockingKeyPart AS p
JOIN er_internal.Job AS j ON j.JobId = p.JobId
UNION ALL
SELECT j.Name, N'Matching', k.Property, 1, k.Property, k.OtherProperty, N'Value', NULL, k.Reliability
FROM er_internal.MatchingKey AS k
JOIN er_internal.Job AS j ON j.JobId = k.JobId;
