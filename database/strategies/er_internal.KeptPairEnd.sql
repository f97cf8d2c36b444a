-- Each kept pair, seen from each of its records. Pairs are rivals when they have the same RecordKey and OtherSourceId,
-- so that a record's match in one source does not compete with its match in another.
CREATE VIEW er_internal.KeptPairEnd
AS
SELECT
    p.JobId, p.LeftKey, p.RightKey, p.Score,
    CASE WHEN side.IsLeft = 1 THEN p.LeftKey ELSE p.RightKey END AS RecordKey,
    CASE WHEN side.IsLeft = 1 THEN r.SourceId ELSE l.SourceId END AS OtherSourceId
FROM er_internal.KeptPair AS p
JOIN er_internal.Record AS l ON l.RecordKey = p.LeftKey
JOIN er_internal.Record AS r ON r.RecordKey = p.RightKey
CROSS JOIN (VALUES (0), (1)) AS side (IsLeft);
