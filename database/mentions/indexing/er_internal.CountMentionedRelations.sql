-- Counts the relations between nodes, and fills the caller's #er_EntityFrequency. A relation counts once for each sentence
-- that mentions it, and once if none does. Statements such as rdf:type are not relations between entities.
CREATE PROCEDURE er_internal.CountMentionedRelations
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_CountedRelation (SubjectKey int NOT NULL, ObjectKey int NULL, Relations int NOT NULL);

    INSERT #er_CountedRelation (SubjectKey, ObjectKey, Relations)
    SELECT stated.SubjectKey, stated.ObjectKey, CASE WHEN SUM(stated.Sentences) = 0 THEN 1 ELSE SUM(stated.Sentences) END
    FROM
    (
        SELECT SubjectKey, PredicateHash, ObjectKey, 1 AS Sentences
        FROM er_internal.MentionSentence
        WHERE SourceId = @SourceId
        UNION ALL
        SELECT r.RecordKey, er_internal.Hash(p.Name), r.ObjectKey, 0
        FROM er_internal.Predicate AS p
        JOIN er_internal.Relation AS r ON r.SourceId = @SourceId AND r.PredicateId = p.PredicateId
        WHERE p.SourceId = @SourceId AND NOT EXISTS (SELECT 1 FROM er_internal.Vocabulary AS v WHERE v.Iri = p.Name)
    ) AS stated
    GROUP BY stated.SubjectKey, stated.PredicateHash, stated.ObjectKey;

    INSERT #er_CountedRelation (SubjectKey, ObjectKey, Relations)
    SELECT ObjectKey, SubjectKey, Relations FROM #er_CountedRelation WHERE ObjectKey <> SubjectKey;

    INSERT er_internal.MentionRelation (SourceId, RecordKey, OtherKey, Relations)
    SELECT @SourceId, SubjectKey, ObjectKey, SUM(Relations)
    FROM #er_CountedRelation
    WHERE ObjectKey IS NOT NULL
    GROUP BY SubjectKey, ObjectKey;

    INSERT #er_EntityFrequency (RecordKey, Frequency)
    SELECT e.RecordKey, COALESCE(SUM(c.Relations), 1)
    FROM er_internal.MentionEntity AS e
    LEFT JOIN #er_CountedRelation AS c ON c.SubjectKey = e.RecordKey
    WHERE e.SourceId = @SourceId
    GROUP BY e.RecordKey;
END;
