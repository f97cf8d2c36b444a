-- A record has at most one match in a source without duplicates: one seat, which its candidates there compete for.
-- A seat is NULL where the other record's source has duplicates.
CREATE VIEW er_internal.CandidateSeat
AS
SELECT
    c.JobId, c.LeftKey, c.RightKey, l.SourceId AS LeftSourceId, r.SourceId AS RightSourceId,
    IIF(rs.HasDuplicates = 1, NULL, CAST(c.LeftKey AS bigint) * 65536 + rs.Position) AS LeftSeat,
    IIF(ls.HasDuplicates = 1, NULL, CAST(c.RightKey AS bigint) * 65536 + ls.Position) AS RightSeat
FROM er_internal.CandidatePair AS c
JOIN er_internal.JobRecord AS l ON l.JobId = c.JobId AND l.RecordKey = c.LeftKey
JOIN er_internal.JobRecord AS r ON r.JobId = c.JobId AND r.RecordKey = c.RightKey
JOIN er_internal.JobSource AS ls ON ls.JobId = c.JobId AND ls.SourceId = l.SourceId
JOIN er_internal.JobSource AS rs ON rs.JobId = c.JobId AND rs.SourceId = r.SourceId;
