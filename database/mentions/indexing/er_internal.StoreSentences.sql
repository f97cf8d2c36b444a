-- Replaces a source's sentences by the caller's #er_GivenSentence. An object that is not a node is taken for a literal.
CREATE PROCEDURE er_internal.StoreSentences
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Unknown nvarchar(200) =
    (
        SELECT MIN(LEFT(COALESCE(g.Subject, N''), 200))
        FROM #er_GivenSentence AS g
        WHERE NOT EXISTS (SELECT 1 FROM er_internal.Node AS n WHERE n.SourceId = @SourceId AND n.Name = g.Subject)
    );
    IF @Unknown IS NOT NULL
        EXEC er_internal.Fail 51402, N'A sentence has the subject {0}, which is not a node of the source''s graph.', @Unknown;

    DELETE er_internal.MentionSentence WHERE SourceId = @SourceId;

    INSERT er_internal.MentionSentence (SourceId, SentenceId, SubjectKey, PredicateHash, ObjectKey, Sentence)
    SELECT @SourceId, ROW_NUMBER() OVER (ORDER BY (SELECT NULL)), given.SubjectKey, given.PredicateHash, given.ObjectKey, given.Sentence
    FROM
    (
        SELECT DISTINCT
            s.RecordKey AS SubjectKey,
            er_internal.Hash(LEFT(COALESCE(g.Predicate, N''), 4000)) AS PredicateHash,
            o.RecordKey AS ObjectKey,
            CAST(g.Sentence AS nvarchar(4000)) AS Sentence
        FROM #er_GivenSentence AS g
        JOIN er_internal.Node AS s ON s.SourceId = @SourceId AND s.Name = g.Subject
        LEFT JOIN er_internal.Node AS o ON o.SourceId = @SourceId AND o.Name = g.Object
    ) AS given;
END;
