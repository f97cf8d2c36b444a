-- The pairs put to people, each with the answer that decisions give, directly or through others; NULL while it is open.
CREATE VIEW er_internal.ReviewedPair
AS
SELECT
    p.JobId, p.LeftKey, p.RightKey, p.Reason, p.Usefulness, p.Score, p.IsLinked,
    p.LeftSourceId, p.LeftId, p.RightSourceId, p.RightId, p.LeftValues, p.RightValues, v.IsSame
FROM er_internal.ReviewPair AS p
LEFT JOIN er_internal.DecidedRecord AS l ON l.JobId = p.JobId AND l.SourceId = p.LeftSourceId AND l.RecordId = p.LeftId
LEFT JOIN er_internal.DecidedRecord AS r ON r.JobId = p.JobId AND r.SourceId = p.RightSourceId AND r.RecordId = p.RightId
LEFT JOIN er_internal.GroupVerdict AS v ON v.JobId = p.JobId AND v.LeftGroup = l.GroupKey AND v.RightGroup = r.GroupKey;
