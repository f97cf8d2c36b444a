-- The pairs worth a person's time, with both records' values. Priority 1 is the most useful; a decided pair leaves at once.
CREATE VIEW er.ReviewQueue
AS
SELECT
    ls.Job,
    ROW_NUMBER() OVER
    (
        PARTITION BY ls.Job
        ORDER BY CASE p.Reason WHEN N'Sample' THEN 1 WHEN N'ReviewBand' THEN 2 ELSE 3 END, p.Usefulness DESC, p.LeftKey, p.RightKey
    ) AS Priority,
    p.Reason,
    ls.Source AS LeftSource,
    p.LeftId,
    rs.Source AS RightSource,
    p.RightId,
    p.Score,
    p.IsLinked,
    p.LeftValues,
    p.RightValues
FROM er_internal.ReviewedPair AS p
JOIN er_internal.PublishedSource AS ls ON ls.JobId = p.JobId AND ls.SourceId = p.LeftSourceId
JOIN er_internal.PublishedSource AS rs ON rs.JobId = p.JobId AND rs.SourceId = p.RightSourceId
WHERE p.IsSame IS NULL;
