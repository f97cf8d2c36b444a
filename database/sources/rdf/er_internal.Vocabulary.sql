-- The terms of RDF, RDFS and OWL that ER acts on. A statement with one of these predicates is not evidence of the usual kind.
CREATE VIEW er_internal.Vocabulary
AS
SELECT Term COLLATE Latin1_General_100_BIN2 AS Term, Iri COLLATE Latin1_General_100_BIN2 AS Iri
FROM
(
    VALUES
        (N'Type', N'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'),
        (N'SubClassOf', N'http://www.w3.org/2000/01/rdf-schema#subClassOf'),
        (N'SameAs', N'http://www.w3.org/2002/07/owl#sameAs'),
        (N'DifferentFrom', N'http://www.w3.org/2002/07/owl#differentFrom'),
        (N'Equivalent', N'http://www.w3.org/2002/07/owl#equivalentClass'),
        (N'Equivalent', N'http://www.w3.org/2002/07/owl#equivalentProperty'),
        (N'Disjoint', N'http://www.w3.org/2002/07/owl#disjointWith'),
        (N'Disjoint', N'http://www.w3.org/2002/07/owl#propertyDisjointWith')
) AS vocabulary (Term, Iri);
