-- What people decided, by whom and when (UTC), including what was later withdrawn.
CREATE VIEW er.Decisions
AS
SELECT
    j.Name AS Job, d.DecisionId, ls.Name AS LeftSource, l.RecordId AS LeftId, rs.Name AS RightSource, r.RecordId AS RightId,
    d.IsSame, d.DecidedBy, d.DecidedAt, d.WithdrawnBy, d.WithdrawnAt,
    CAST(CASE WHEN d.WithdrawnAt IS NULL AND COALESCE(l.SuspendedAt, r.SuspendedAt) IS NOT NULL THEN 1 ELSE 0 END AS bit) AS IsSuspended
FROM er_internal.Decision AS d
JOIN er_internal.Job AS j ON j.JobId = d.JobId
JOIN er_internal.DecidedRecord AS l ON l.JobId = d.JobId AND l.DecidedKey = d.LeftDecidedKey
JOIN er_internal.DecidedRecord AS r ON r.JobId = d.JobId AND r.DecidedKey = d.RightDecidedKey
JOIN er_internal.Source AS ls ON ls.SourceId = l.SourceId
JOIN er_internal.Source AS rs ON rs.SourceId = r.SourceId;
