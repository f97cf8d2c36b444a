-- The pairs that hold each entity together. A pair known to be the same has IsDecided = 1 and the score 1.
CREATE VIEW er.Links
AS
SELECT ls.Job, ls.Source AS LeftSource, l.LeftId, rs.Source AS RightSource, l.RightId, l.Score, l.EntityId, l.IsDecided
FROM er_internal.EntityLink AS l
JOIN er_internal.PublishedSource AS ls ON ls.JobId = l.JobId AND ls.SourceId = l.LeftSourceId
JOIN er_internal.PublishedSource AS rs ON rs.JobId = l.JobId AND rs.SourceId = l.RightSourceId;
