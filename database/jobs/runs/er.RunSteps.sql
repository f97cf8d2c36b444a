-- The steps of each run, with times (UTC) and row counts. A step with no end did not finish.
CREATE VIEW er.RunSteps
AS
SELECT j.Name AS Job, s.RunId, s.StepNumber, s.Step, s.StartedAt, s.EndedAt, s.RowsProduced
FROM er_internal.RunStep AS s
JOIN er_internal.Run AS r ON r.RunId = s.RunId
JOIN er_internal.Job AS j ON j.JobId = r.JobId;
