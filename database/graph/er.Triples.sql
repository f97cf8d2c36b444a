-- What each source states, in the columns that er.LoadTriples reads. A blank node's name starts with _:.
CREATE VIEW er.Triples
AS
SELECT
    s.Name AS Source,
    n.Name AS Subject,
    p.Name AS Predicate,
    statement.Object,
    CAST(statement.IsLiteral AS bit) AS IsLiteral,
    NULLIF(g.Language, N'') AS Language,
    NULLIF(g.Datatype, N'') AS Datatype,
    NULLIF(g.Graph, N'') AS Graph
FROM
(
    SELECT t.SourceId, t.RecordKey, t.PredicateId, v.Text AS Object, 1 AS IsLiteral, t.TagId
    FROM er_internal.Triple AS t
    JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    WHERE t.TagId >= 0
    UNION ALL
    SELECT r.SourceId, r.RecordKey, r.PredicateId, o.Name, 0, r.TagId
    FROM er_internal.Relation AS r
    JOIN er_internal.Node AS o ON o.RecordKey = r.ObjectKey
) AS statement
JOIN er_internal.Source AS s ON s.SourceId = statement.SourceId
JOIN er_internal.Node AS n ON n.RecordKey = statement.RecordKey
JOIN er_internal.Predicate AS p ON p.PredicateId = statement.PredicateId
LEFT JOIN er_internal.Tag AS g ON g.SourceId = statement.SourceId AND g.TagId = statement.TagId;
