-- The jobs, each with the last stage that is up to date.
CREATE VIEW er.Jobs
AS
SELECT j.Name AS Job, s.Name AS CompletedStage, j.CreatedAt
FROM er_internal.Job AS j
LEFT JOIN er_internal.Stage AS s ON s.StageNumber = j.CompletedStage;
