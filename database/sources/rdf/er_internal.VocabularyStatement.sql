-- The relations whose predicate is in er_internal.Vocabulary. One that is in several named graphs occurs once for each.
CREATE VIEW er_internal.VocabularyStatement
AS
SELECT r.SourceId, v.Term, r.RecordKey, r.ObjectKey
FROM er_internal.Vocabulary AS v
JOIN er_internal.Predicate AS p ON p.Name = v.Iri
JOIN er_internal.Relation AS r ON r.SourceId = p.SourceId AND r.PredicateId = p.PredicateId;
