-- A job's sources as one graph. Each entity takes the name of one of its records, and says owl:sameAs of the others' IRIs.
-- A blank node or a row is named only within its source, so each node comes with one.
CREATE VIEW er.MergedTriples
AS
WITH Member AS
(
    SELECT
        e.Job, e.EntityId, e.Source, n.Name,
        CASE WHEN s.Kind = N'Graph' AND LEFT(e.RecordId, 2) <> N'_:' THEN 1 ELSE 0 END AS IsIri,
        js.Position
    FROM er.Entities AS e
    JOIN er.JobSources AS js ON js.Job = e.Job AND js.Source = e.Source
    JOIN er_internal.Source AS s ON s.Name = e.Source
    JOIN er_internal.Node AS n ON n.SourceId = s.SourceId AND n.RecordId = e.RecordId
),
-- An IRI is one node whichever graph mentions it, so its Scope is empty.
Renaming AS
(
    SELECT
        Job, Source, Name,
        CASE WHEN IsIri = 1 THEN N'' ELSE Source END AS Scope,
        FIRST_VALUE(Source) OVER (PARTITION BY Job, EntityId ORDER BY IsIri DESC, Position, Name ROWS UNBOUNDED PRECEDING) AS NewSource,
        FIRST_VALUE(Name) OVER (PARTITION BY Job, EntityId ORDER BY IsIri DESC, Position, Name ROWS UNBOUNDED PRECEDING) AS NewName,
        ROW_NUMBER() OVER (PARTITION BY Job, Name, CASE WHEN IsIri = 1 THEN N'' ELSE Source END ORDER BY Position) AS Occurrence
    FROM Member
),
Renamed AS
(
    SELECT Job, Source, Name, Scope, NewSource, NewName
    FROM Renaming
    WHERE Occurrence = 1 AND (NewName <> Name OR (Scope <> N'' AND NewSource <> Source))
)
SELECT
    js.Job,
    t.Source,
    COALESCE(subject.NewSource, t.Source) AS SubjectSource,
    COALESCE(subject.NewName, t.Subject) AS Subject,
    t.Predicate,
    COALESCE(object.NewSource, t.ObjectSource) AS ObjectSource,
    COALESCE(object.NewName, t.Object) AS Object,
    t.IsLiteral, t.Language, t.Datatype, t.Graph
FROM er.JobSources AS js
JOIN er_internal.Source AS s ON s.Name = js.Source
JOIN er.Triples AS t ON t.Source = js.Source
LEFT JOIN Renamed AS subject
    ON subject.Job = js.Job
        AND subject.Name = t.Subject
        AND subject.Scope = CASE WHEN s.Kind = N'Graph' AND LEFT(t.Subject, 2) <> N'_:' THEN N'' ELSE t.Source END
LEFT JOIN Renamed AS object
    ON object.Job = js.Job
        AND object.Name = t.Object
        AND object.Scope = CASE WHEN t.IsLiteral = 0 AND s.Kind = N'Graph' AND LEFT(t.Object, 2) <> N'_:' THEN N'' ELSE t.ObjectSource END
UNION ALL
SELECT r.Job, r.Source, r.NewSource, r.NewName, v.Iri, r.Source, r.Name, CAST(0 AS bit), NULL, NULL, NULL
FROM Renamed AS r
JOIN er_internal.Vocabulary AS v ON v.Term = N'SameAs'
WHERE r.Scope = N'';
