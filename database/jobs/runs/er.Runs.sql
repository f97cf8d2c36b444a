-- Each call of er.Resolve or of a step: Running, Succeeded, Failed or Interrupted, with times (UTC) and any error.
CREATE VIEW er.Runs
AS
SELECT j.Name AS Job, r.RunId, r.Command, r.StartedAt, r.EndedAt, r.Status, r.ErrorNumber, r.ErrorMessage
FROM er_internal.Run AS r
JOIN er_internal.Job AS j ON j.JobId = r.JobId;
