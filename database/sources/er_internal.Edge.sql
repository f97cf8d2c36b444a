-- What relates one record to another: a graph's relations, apart from those of er_internal.Vocabulary, and foreign keys.
CREATE VIEW er_internal.Edge
AS
SELECT DISTINCT r.SourceId, r.RecordKey, r.PredicateId, r.ObjectKey
FROM er_internal.Relation AS r
JOIN er_internal.Predicate AS p ON p.PredicateId = r.PredicateId
WHERE p.Name NOT IN (SELECT Iri FROM er_internal.Vocabulary)
UNION ALL
SELECT t.SourceId, t.RecordKey, t.PredicateId, o.RecordKey
FROM er_internal.ForeignKeyTarget AS f
JOIN er_internal.Triple AS t ON t.SourceId = f.SourceId AND t.PredicateId = f.PredicateId
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
JOIN er_internal.Record AS o ON o.SourceId = f.TargetSourceId AND o.RecordId = CAST(v.Text AS nvarchar(800));
