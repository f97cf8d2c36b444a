-- The sources of each job, in the order added. The rows of one that IsFollower each take their best partner in another.
CREATE VIEW er.JobSources
AS
SELECT j.Name AS Job, s.Name AS Source, js.Position, js.HasDuplicates, COALESCE(js.IsFollower, CAST(0 AS bit)) AS IsFollower
FROM er_internal.JobSource AS js
JOIN er_internal.Job AS j ON j.JobId = js.JobId
JOIN er_internal.Source AS s ON s.SourceId = js.SourceId;
