-- Each job's settings, and the default of each option that is not set for the whole job.
CREATE VIEW er.Options
AS
SELECT j.Name AS Job, o.Name, s.Name AS Source, NULLIF(o.Property, N'') AS Property, o.Value, CAST(0 AS bit) AS IsDefault
FROM er_internal.JobOption AS o
JOIN er_internal.Job AS j ON j.JobId = o.JobId
LEFT JOIN er_internal.Source AS s ON s.SourceId = o.SourceId
UNION ALL
SELECT j.Name, c.Name, NULL, NULL, c.DefaultValue, CAST(1 AS bit)
FROM er_internal.Job AS j
CROSS JOIN er_internal.OptionCatalog AS c
WHERE NOT EXISTS
(
    SELECT 1 FROM er_internal.JobOption AS o WHERE o.JobId = j.JobId AND o.Name = c.Name AND o.SourceId = 0 AND o.Property = N''
);
