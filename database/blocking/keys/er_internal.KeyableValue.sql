-- What keys can be made of: a record's literals, and the IRIs that it points to. IsMissing marks placeholders.
CREATE VIEW er_internal.KeyableValue
AS
SELECT
    js.JobId, t.RecordKey, t.PredicateId, t.ValueId, LEFT(v.Text, 4000) AS Text,
    CASE WHEN m.ValueId IS NULL THEN 0 ELSE 1 END AS IsMissing
FROM er_internal.JobSource AS js
JOIN er_internal.Triple AS t ON t.SourceId = js.SourceId
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
LEFT JOIN er_internal.MissingValue AS m ON m.JobId = js.JobId AND m.ValueId = t.ValueId
UNION ALL
-- The id is one that no literal has, and like theirs belongs to one predicate.
SELECT js.JobId, r.RecordKey, r.PredicateId, -(CAST(r.PredicateId AS bigint) * 2147483647 + r.ObjectKey), o.RecordId, 0
FROM er_internal.JobSource AS js
JOIN er_internal.Relation AS r ON r.SourceId = js.SourceId
JOIN er_internal.Record AS o ON o.RecordKey = r.ObjectKey
WHERE LEFT(o.RecordId, 2) <> N'_:';
