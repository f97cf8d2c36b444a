-- Builds the language models of entities, of predicates and of the whole source. Reads the caller's #er_NamePhrase.
CREATE PROCEDURE er_internal.CountMentionWords
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A word is ordinary when, in under this share of its uses, it is in the name of the entity that the sentence is about.
    DECLARE @NamingShare float = 0.1;

    CREATE TABLE #er_SentenceWord (SentenceId int NOT NULL, WordHash bigint NOT NULL);

    INSERT #er_SentenceWord (SentenceId, WordHash)
    SELECT m.SentenceId, w.PhraseHash
    FROM er_internal.MentionSentence AS m
    CROSS APPLY er_internal.Phrases(m.Sentence, 1) AS w
    WHERE m.SourceId = @SourceId AND w.WordCount = 1;

    -- A sentence that states several relations of an entity is in its document once.
    INSERT er_internal.MentionEntityWord (SourceId, WordHash, RecordKey, Occurrences)
    SELECT @SourceId, w.WordHash, about.RecordKey, COUNT(*)
    FROM (SELECT RecordKey, MIN(SentenceId) AS SentenceId FROM er_internal.EntitySentence WHERE SourceId = @SourceId GROUP BY RecordKey, SentenceHash) AS about
    JOIN #er_SentenceWord AS w ON w.SentenceId = about.SentenceId
    GROUP BY w.WordHash, about.RecordKey;

    INSERT er_internal.MentionTopicWord (SourceId, WordHash, TopicHash, Share)
    SELECT @SourceId, used.WordHash, used.PredicateHash, 1e0 * used.Occurrences / SUM(used.Occurrences) OVER (PARTITION BY used.PredicateHash)
    FROM
    (
        SELECT w.WordHash, m.PredicateHash, COUNT_BIG(*) AS Occurrences
        FROM #er_SentenceWord AS w
        JOIN er_internal.MentionSentence AS m ON m.SourceId = @SourceId AND m.SentenceId = w.SentenceId
        GROUP BY w.WordHash, m.PredicateHash
    ) AS used;

    INSERT er_internal.MentionWord (SourceId, WordHash, Occurrences, IsFunctionWord, IsOrdinary, IsInName)
    SELECT
        @SourceId,
        used.WordHash,
        SUM(used.Occurrences),
        MAX(used.IsFunctionWord),
        CASE WHEN MAX(used.IsFunctionWord) = 1 OR SUM(used.Namings) < @NamingShare * SUM(used.Occurrences) THEN 1 ELSE 0 END,
        IIF(MAX(p.PhraseHash) IS NULL, 0, 1)
    FROM
    (
        SELECT
            w.WordHash,
            CAST(w.Occurrences AS bigint) AS Occurrences,
            CAST(CASE WHEN n.RecordKey IS NULL THEN 0 ELSE w.Occurrences END AS bigint) AS Namings,
            0 AS IsFunctionWord
        FROM er_internal.MentionEntityWord AS w
        LEFT JOIN #er_NamePhrase AS n ON n.PhraseHash = w.WordHash AND n.RecordKey = w.RecordKey
        WHERE w.SourceId = @SourceId
        UNION ALL
        SELECT WordHash, 0, 0, 1 FROM er_internal.FunctionWord
    ) AS used
    LEFT JOIN er_internal.MentionPhrase AS p ON p.SourceId = @SourceId AND p.PhraseHash = used.WordHash
    GROUP BY used.WordHash;
END;
