-- The pairs of a job's present records that must or must not be one entity, with LeftKey < RightKey.
-- Readers take the stored copy, er_internal.KnownPair.
CREATE VIEW er_internal.CurrentKnownPair
AS
WITH Present AS
(
    SELECT d.JobId, d.DecidedKey, d.GroupKey, r.RecordKey
    FROM er_internal.DecidedRecord AS d
    JOIN er_internal.Record AS r ON r.SourceId = d.SourceId AND r.RecordId = d.RecordId
    JOIN er_internal.JobScope AS s ON s.JobId = d.JobId AND s.RecordKey = r.RecordKey
),
-- Another record of its group stands in for one that is gone, so what followed from its decisions still holds.
StandIn AS
(
    SELECT d.JobId, d.DecidedKey, COALESCE(p.RecordKey, g.RecordKey) AS RecordKey
    FROM er_internal.DecidedRecord AS d
    JOIN (SELECT JobId, GroupKey, MIN(RecordKey) AS RecordKey FROM Present GROUP BY JobId, GroupKey) AS g
        ON g.JobId = d.JobId AND g.GroupKey = d.GroupKey
    LEFT JOIN Present AS p ON p.JobId = d.JobId AND p.DecidedKey = d.DecidedKey
),
Decided AS
(
    SELECT DISTINCT
        d.JobId,
        CASE WHEN l.RecordKey < r.RecordKey THEN l.RecordKey ELSE r.RecordKey END AS LeftKey,
        CASE WHEN l.RecordKey < r.RecordKey THEN r.RecordKey ELSE l.RecordKey END AS RightKey,
        d.IsSame
    FROM er_internal.Decision AS d
    JOIN StandIn AS l ON l.JobId = d.JobId AND l.DecidedKey = d.LeftDecidedKey
    JOIN StandIn AS r ON r.JobId = d.JobId AND r.DecidedKey = d.RightDecidedKey
    WHERE d.WithdrawnAt IS NULL AND l.RecordKey <> r.RecordKey
)
SELECT JobId, LeftKey, RightKey, IsSame FROM Decided
UNION ALL
-- What a graph states holds too, unless a person has decided the pair.
SELECT s.JobId, s.LeftKey, s.RightKey, s.IsMatch
FROM er_internal.StatedPair AS s
WHERE NOT EXISTS (SELECT 1 FROM Decided AS d WHERE d.JobId = s.JobId AND d.LeftKey = s.LeftKey AND d.RightKey = s.RightKey);
