-- The nearly certain matches that each job's guesses were checked against, and whether they ended up in one entity.
-- In a table with few duplicates, many are only its closest lookalikes.
CREATE VIEW er.SurePairs
AS
SELECT
    j.Name AS Job, ls.Name AS LeftSource, l.RecordId AS LeftId, rs.Name AS RightSource, r.RecordId AS RightId,
    CAST(p.IsDecided AS bit) AS IsDecided, p.Likeness / 1e3 AS Likeness,
    CAST(IIF(a.EntityId = b.EntityId, 1, 0) AS bit) AS IsOneEntity
FROM er_internal.SurePair AS p
JOIN er_internal.Job AS j ON j.JobId = p.JobId
JOIN er_internal.Record AS l ON l.RecordKey = p.LeftKey
JOIN er_internal.Record AS r ON r.RecordKey = p.RightKey
JOIN er_internal.Source AS ls ON ls.SourceId = l.SourceId
JOIN er_internal.Source AS rs ON rs.SourceId = r.SourceId
LEFT JOIN er_internal.EntityMember AS a ON a.JobId = p.JobId AND a.RecordKey = p.LeftKey
LEFT JOIN er_internal.EntityMember AS b ON b.JobId = p.JobId AND b.RecordKey = p.RightKey;
