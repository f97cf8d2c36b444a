-- What each job's stages decided or found odd.
CREATE VIEW er.Findings
AS
SELECT j.Name AS Job, f.Stage, f.FindingId, f.Severity, f.Finding, f.Details
FROM er_internal.Finding AS f
JOIN er_internal.Job AS j ON j.JobId = f.JobId;
