-- Turns the caller's #Statement into its #StagedPredicate, #StagedTag, #StagedLiteral and #StagedRelation. Repeats count once.
CREATE PROCEDURE er_internal.StageStatements
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #StagedPredicate (Position, Name)
    SELECT ROW_NUMBER() OVER (ORDER BY Predicate), Predicate FROM #Statement GROUP BY Predicate;

    EXEC er_internal.StagePredicates @SourceId;

    DECLARE @LastTag int = (SELECT COALESCE(MAX(TagId), 0) FROM er_internal.Tag WHERE SourceId = @SourceId);

    INSERT #StagedTag (TagId, Language, Datatype, Graph)
    SELECT
        CASE
            WHEN used.Language = N'' AND used.Datatype = N'' AND used.Graph = N'' THEN 0
            ELSE COALESCE(g.TagId, @LastTag + ROW_NUMBER() OVER (ORDER BY used.Language, used.Datatype, used.Graph))
        END,
        used.Language, used.Datatype, used.Graph
    FROM (SELECT DISTINCT Language, Datatype, Graph FROM #Statement) AS used
    LEFT JOIN er_internal.Tag AS g
        ON g.SourceId = @SourceId AND g.Language = used.Language AND g.Datatype = used.Datatype AND g.Graph = used.Graph;

    INSERT #StagedLiteral (RecordKey, PredicateId, Text, TagId)
    SELECT r.RecordKey, p.PredicateId, s.Object, g.TagId
    FROM #Statement AS s
    JOIN #StagedRecord AS r ON r.RecordId = s.Subject
    JOIN #StagedPredicate AS p ON p.Name = s.Predicate
    JOIN #StagedTag AS g ON g.Language = s.Language AND g.Datatype = s.Datatype AND g.Graph = s.Graph
    WHERE s.IsLiteral = 1
    GROUP BY r.RecordKey, p.PredicateId, s.Object, DATALENGTH(s.Object), g.TagId;

    INSERT #StagedRelation (RecordKey, PredicateId, ObjectKey, TagId)
    SELECT DISTINCT r.RecordKey, p.PredicateId, o.RecordKey, g.TagId
    FROM #Statement AS s
    JOIN #StagedRecord AS r ON r.RecordId = s.Subject
    JOIN #StagedPredicate AS p ON p.Name = s.Predicate
    JOIN #StagedRecord AS o ON o.RecordId = s.Object
    JOIN #StagedTag AS g ON g.Language = s.Language AND g.Datatype = s.Datatype AND g.Graph = s.Graph
    WHERE s.IsLiteral = 0;
END;
