-- The figures of each job's last er.Evaluate. IsCurrent is 0 once a step has changed the job's results.
CREATE VIEW er.Metrics
AS
SELECT
    j.Name AS Job, m.Position, m.Stage, m.Name AS Metric, m.Value,
    CAST(CASE WHEN EXISTS
    (
        SELECT 1
        FROM er_internal.Run AS r
        JOIN er_internal.RunStep AS s ON s.RunId = r.RunId
        WHERE r.JobId = m.JobId AND r.RunId > m.RunId AND s.Step NOT IN (N'PlanBlocks', N'Publish')
    ) THEN 0 ELSE 1 END AS bit) AS IsCurrent
FROM er_internal.Metric AS m
JOIN er_internal.Job AS j ON j.JobId = m.JobId;
