-- The candidates with the names that users know. Keys follow load order, so the names are turned to follow the job's order.
CREATE VIEW er_internal.NamedCandidate
AS
SELECT
    c.JobId, c.LeftKey, c.RightKey,
    CASE WHEN lj.Position <= rj.Position THEN ls.Name ELSE rs.Name END AS LeftSource,
    CASE WHEN lj.Position <= rj.Position THEN l.RecordId ELSE r.RecordId END AS LeftId,
    CASE WHEN lj.Position <= rj.Position THEN rs.Name ELSE ls.Name END AS RightSource,
    CASE WHEN lj.Position <= rj.Position THEN r.RecordId ELSE l.RecordId END AS RightId
FROM er_internal.CandidatePair AS c
JOIN er_internal.Record AS l ON l.RecordKey = c.LeftKey
JOIN er_internal.Record AS r ON r.RecordKey = c.RightKey
JOIN er_internal.JobSource AS lj ON lj.JobId = c.JobId AND lj.SourceId = l.SourceId
JOIN er_internal.JobSource AS rj ON rj.JobId = c.JobId AND rj.SourceId = r.SourceId
JOIN er_internal.Source AS ls ON ls.SourceId = l.SourceId
JOIN er_internal.Source AS rs ON rs.SourceId = r.SourceId;
