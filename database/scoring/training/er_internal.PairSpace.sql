-- How many pairs of a job could be matches, and how many seats there are at each end for sources without duplicates.
CREATE VIEW er_internal.PairSpace
AS
WITH Sized AS
(
    SELECT js.JobId, js.SourceId, COALESCE(js.HasDuplicates, 0) AS HasDuplicates, COALESCE(js.IsFollower, 0) AS IsFollower,
        CAST(COUNT(DISTINCT r.Fingerprint) AS float) AS Records
    FROM er_internal.JobSource AS js
    JOIN er_internal.JobRecord AS r ON r.JobId = js.JobId AND r.SourceId = js.SourceId
    GROUP BY js.JobId, js.SourceId, js.HasDuplicates, js.IsFollower
)
SELECT
    a.JobId,
    1 + SUM(CASE WHEN a.SourceId < b.SourceId THEN a.Records * b.Records
        WHEN a.HasDuplicates = 1 AND a.IsFollower = 0 THEN a.Records * (a.Records - 1) / 2 ELSE 0 END) AS Pairs,
    SUM(CASE WHEN a.SourceId < b.SourceId AND b.HasDuplicates = 0 THEN a.Records END) AS FirstSeats,
    SUM(CASE WHEN a.SourceId < b.SourceId AND a.HasDuplicates = 0 THEN b.Records END) AS SecondSeats
FROM Sized AS a
JOIN Sized AS b ON b.JobId = a.JobId AND b.SourceId >= a.SourceId
GROUP BY a.JobId;
