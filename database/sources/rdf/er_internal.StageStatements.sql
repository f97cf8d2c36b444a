-- Turns the caller's #er_Statement into its #er_StagedPredicate, #er_StagedTag, #er_StagedLiteral and #er_StagedRelation. Repeats count once.
CREATE PROCEDURE er_internal.StageStatements
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_StagedPredicate (Position, Name)
    SELECT ROW_NUMBER() OVER (ORDER BY Predicate), Predicate FROM #er_Statement GROUP BY Predicate;

    EXEC er_internal.StagePredicates @SourceId;

    DECLARE @LastTag int = (SELECT COALESCE(MAX(TagId), 0) FROM er_internal.Tag WHERE SourceId = @SourceId);

    INSERT #er_StagedTag (TagId, Language, Datatype, Graph)
    SELECT
        CASE
            WHEN used.Language = N'' AND used.Datatype = N'' AND used.Graph = N'' THEN 0
            ELSE COALESCE(g.TagId, @LastTag + ROW_NUMBER() OVER (ORDER BY used.Language, used.Datatype, used.Graph))
        END,
        used.Language, used.Datatype, used.Graph
    FROM (SELECT DISTINCT Language, Datatype, Graph FROM #er_Statement) AS used
    LEFT JOIN er_internal.Tag AS g
        ON g.SourceId = @SourceId AND g.Language = used.Language AND g.Datatype = used.Datatype AND g.Graph = used.Graph;

    INSERT #er_StagedLiteral (RecordKey, PredicateId, Text, TagId)
    SELECT r.RecordKey, p.PredicateId, s.Object, g.TagId
    FROM #er_Statement AS s
    JOIN #er_StagedRecord AS r ON r.RecordId = s.Subject
    JOIN #er_StagedPredicate AS p ON p.Name = s.Predicate
    JOIN #er_StagedTag AS g ON g.Language = s.Language AND g.Datatype = s.Datatype AND g.Graph = s.Graph
    WHERE s.IsLiteral = 1
    GROUP BY r.RecordKey, p.PredicateId, s.Object, DATALENGTH(s.Object), g.TagId;

    INSERT #er_StagedRelation (RecordKey, PredicateId, ObjectKey, TagId)
    SELECT DISTINCT r.RecordKey, p.PredicateId, o.RecordKey, g.TagId
    FROM #er_Statement AS s
    JOIN #er_StagedRecord AS r ON r.RecordId = s.Subject
    JOIN #er_StagedPredicate AS p ON p.Name = s.Predicate
    JOIN #er_StagedRecord AS o ON o.RecordId = s.Object
    JOIN #er_StagedTag AS g ON g.Language = s.Language AND g.Datatype = s.Datatype AND g.Graph = s.Graph
    WHERE s.IsLiteral = 0;
END;
