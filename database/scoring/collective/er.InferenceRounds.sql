-- The objective at each round of a job's last collective inference. Within a pass it never rises.
CREATE VIEW er.InferenceRounds
AS
SELECT j.Name AS Job, r.Pass, r.Round, r.Objective
FROM er_internal.InferenceRound AS r
JOIN er_internal.Job AS j ON j.JobId = r.JobId;
