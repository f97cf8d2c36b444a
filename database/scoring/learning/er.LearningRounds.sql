-- Each call of er.Learn, with how many sampled pairs it would link or part. IsSettled says that the last ten answers changed little.
CREATE VIEW er.LearningRounds
AS
SELECT
    j.Name AS Job, r.Round, r.LearntAt, r.Answers, r.SameAnswers, r.SampledPairs, r.SampledLinks, r.LinksGained, r.LinksLost, r.LastChange,
    CAST(IIF(r.Answers >= 15 AND recent.ChangedShare < 0.03, 1, 0) AS bit) AS IsSettled
FROM er_internal.LearningRound AS r
JOIN er_internal.Job AS j ON j.JobId = r.JobId
CROSS APPLY
(
    SELECT SUM(e.ChangedShare) AS ChangedShare FROM er_internal.LearningRound AS e WHERE e.JobId = r.JobId AND e.Round <= r.Round AND e.Answers > r.Answers - 10
) AS recent;
