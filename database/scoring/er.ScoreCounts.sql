-- How many candidates have each score, in hundredths rounded down, for a histogram.
CREATE VIEW er.ScoreCounts
AS
SELECT j.Name AS Job, s.Hundredths, COUNT_BIG(*) AS Pairs
FROM er_internal.Job AS j
JOIN (SELECT JobId, CAST(100 * Score + 1e-9 AS int) AS Hundredths FROM er_internal.PairScore) AS s ON s.JobId = j.JobId
GROUP BY j.Name, s.Hundredths;
