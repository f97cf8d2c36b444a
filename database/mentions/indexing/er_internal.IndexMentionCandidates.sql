-- Stores each row of the caller's #er_NamePhrase with its entity's figures. Reads the caller's #er_EntityFrequency.
CREATE PROCEDURE er_internal.IndexMentionCandidates
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Document AS
    (
        SELECT RecordKey, SUM(Occurrences) AS Words FROM er_internal.MentionEntityWord WHERE SourceId = @SourceId GROUP BY RecordKey
    ),
    Topic AS
    (
        SELECT RecordKey, PredicateHash, ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY COUNT(*) DESC, PredicateHash) AS Place
        FROM er_internal.EntitySentence
        WHERE SourceId = @SourceId
        GROUP BY RecordKey, PredicateHash
    ),
    Entity AS
    (
        SELECT
            f.RecordKey,
            f.Frequency,
            COALESCE(d.Words, 0) AS Words,
            COALESCE(t.PredicateHash, 0) AS TopicHash,
            ROW_NUMBER() OVER (ORDER BY f.Frequency DESC, r.RecordId) AS Place
        FROM #er_EntityFrequency AS f
        JOIN er_internal.Record AS r ON r.RecordKey = f.RecordKey
        LEFT JOIN Document AS d ON d.RecordKey = f.RecordKey
        LEFT JOIN Topic AS t ON t.RecordKey = f.RecordKey AND t.Place = 1
    )
    INSERT er_internal.MentionCandidate (SourceId, PhraseHash, PriorRank, RecordKey, Frequency, Words, TopicHash)
    SELECT @SourceId, n.PhraseHash, ROW_NUMBER() OVER (PARTITION BY n.PhraseHash ORDER BY e.Place), e.RecordKey, e.Frequency, e.Words, e.TopicHash
    FROM #er_NamePhrase AS n
    JOIN Entity AS e ON e.RecordKey = n.RecordKey;
END;
