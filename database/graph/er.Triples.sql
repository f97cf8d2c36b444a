CREATE VIEW er.Triples
AS
SELECT s.Name AS Source, r.RecordId AS Subject, p.Name AS Predicate, v.Text AS Object
FROM er_internal.Triple AS t
JOIN er_internal.Source AS s ON s.SourceId = t.SourceId
JOIN er_internal.Record AS r ON r.RecordKey = t.RecordKey
JOIN er_internal.Predicate AS p ON p.PredicateId = t.PredicateId
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId;
