-- What each source states, in the columns that er.LoadTriples reads. A blank node's name starts with _:.
-- ObjectSource holds the object when that is a node, and differs from Source only for a foreign key.
CREATE VIEW er.Triples
AS
SELECT
    s.Name AS Source,
    statement.Subject,
    p.Name AS Predicate,
    statement.Object,
    CAST(CASE WHEN statement.ObjectSourceId IS NULL THEN 1 ELSE 0 END AS bit) AS IsLiteral,
    NULLIF(g.Language, N'') AS Language,
    NULLIF(g.Datatype, N'') AS Datatype,
    NULLIF(g.Graph, N'') AS Graph,
    os.Name AS ObjectSource
FROM
(
    SELECT t.SourceId, n.Name AS Subject, t.PredicateId, v.Text AS Object, f.TargetSourceId AS ObjectSourceId, t.TagId
    FROM er_internal.Node AS n
    JOIN er_internal.Triple AS t ON t.SourceId = n.SourceId AND t.RecordKey = n.RecordKey
    JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    LEFT JOIN er_internal.ForeignKeyTarget AS f ON f.PredicateId = t.PredicateId
    WHERE t.TagId >= 0
    UNION ALL
    SELECT r.SourceId, n.Name, r.PredicateId, o.Name, r.SourceId, r.TagId
    FROM er_internal.Node AS n
    JOIN er_internal.Relation AS r ON r.SourceId = n.SourceId AND r.RecordKey = n.RecordKey
    JOIN er_internal.Node AS o ON o.RecordKey = r.ObjectKey
) AS statement
JOIN er_internal.Source AS s ON s.SourceId = statement.SourceId
JOIN er_internal.Predicate AS p ON p.PredicateId = statement.PredicateId
LEFT JOIN er_internal.Source AS os ON os.SourceId = statement.ObjectSourceId
LEFT JOIN er_internal.Tag AS g ON g.SourceId = statement.SourceId AND g.TagId = statement.TagId;
