-- The classes and relations of each source. A class's TermId is its RecordKey, and a relation's is its PredicateId.
CREATE VIEW er_internal.Term
AS
SELECT term.SourceId, term.Kind, term.TermId, term.Name, local.Name AS LocalName
FROM
(
    SELECT c.SourceId, N'Class' COLLATE Latin1_General_100_BIN2 AS Kind, c.RecordKey AS TermId, c.RecordId AS Name
    FROM er_internal.Record AS c
    WHERE c.RecordKey IN (SELECT ObjectKey FROM er_internal.VocabularyStatement WHERE Term IN (N'Type', N'SubClassOf'))
    UNION ALL
    SELECT p.SourceId, N'Relation', p.PredicateId, p.Name
    FROM er_internal.Predicate AS p
    WHERE p.Name NOT IN (SELECT Iri FROM er_internal.Vocabulary)
        AND (EXISTS (SELECT 1 FROM er_internal.Relation AS r WHERE r.SourceId = p.SourceId AND r.PredicateId = p.PredicateId)
            OR EXISTS (SELECT 1 FROM er_internal.ForeignKey AS f WHERE f.SourceId = p.SourceId AND f.PredicateId = p.PredicateId))
) AS term
CROSS APPLY er_internal.LocalName(term.Name) AS local;
