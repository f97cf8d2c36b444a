-- The precision-recall and ROC curves of each job's last er.Evaluate. Recall is also the true positive rate.
CREATE VIEW er.Curves
AS
SELECT
    j.Name AS Job, p.Threshold, p.TruePositives, p.FalsePositives,
    CAST(p.TruePositives AS float) / (p.TruePositives + p.FalsePositives) AS [Precision], p.Recall, p.FalsePositiveRate
FROM er_internal.CurvePoint AS p
JOIN er_internal.Job AS j ON j.JobId = p.JobId;
