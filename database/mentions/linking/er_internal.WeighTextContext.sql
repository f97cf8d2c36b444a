-- Fills the caller's #er_TextContext for its #er_QueryCandidate: the product, over the text's other words w, of
--     P(w | e) = (occurrences of w in the document of e + pseudo-count of w) / (length of that document + all pseudo-counts),
-- which with a pseudo-count of 1 is equation 7. Words that no sentence has are left out; so, by Dirichlet, are function words.
CREATE PROCEDURE er_internal.WeighTextContext
    @SourceId int,
    @Method nvarchar(20)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ContextWord (PhraseHash bigint NOT NULL, TopicHash bigint NOT NULL, WordHash bigint NOT NULL, Uses int NOT NULL, PseudoCount float NOT NULL);
    CREATE TABLE #er_SeenWord (RecordKey int NOT NULL, WordHash bigint NOT NULL, Occurrences int NOT NULL);

    -- Most entities have few sentences, so those of their commonest predicate stand in for this share of the pseudo-counts.
    DECLARE @TopicWeight float = 0.1, @PseudoWords float, @Words float;
    SELECT @PseudoWords = PseudoWords, @Words = Words FROM er_internal.MentionSmoothing(@SourceId, @Method);

    IF @Words = 0
        RETURN;

    WITH Used AS
    (
        SELECT m.PhraseHash, w.WordHash, w.Occurrences / @Words AS Share, COUNT(*) AS Uses
        FROM #er_QueryPhrase AS q
        JOIN #er_QueryWord AS w ON w.WordHash = q.PhraseHash
        CROSS JOIN #er_QueryMention AS m
        WHERE w.Occurrences > 0
            AND (w.IsFunctionWord = 0 OR @Method = N'AddOne')
            AND NOT EXISTS
            (
                SELECT 1 FROM #er_QueryPhrase AS own WHERE own.PhraseHash = m.PhraseHash AND q.FirstWord BETWEEN own.FirstWord AND own.LastWord
            )
        GROUP BY m.PhraseHash, w.WordHash, w.Occurrences
    ),
    TopicWord AS
    (
        SELECT t.WordHash, t.TopicHash, t.Share
        FROM #er_QueryWord AS w
        JOIN er_internal.MentionTopicWord AS t ON t.SourceId = @SourceId AND t.WordHash = w.WordHash
    )
    INSERT #er_ContextWord (PhraseHash, TopicHash, WordHash, Uses, PseudoCount)
    SELECT
        u.PhraseHash,
        topic.TopicHash,
        u.WordHash,
        u.Uses,
        CASE
            WHEN @Method = N'AddOne' THEN 1e0
            WHEN topic.TopicHash = 0 THEN @PseudoWords * u.Share
            ELSE @PseudoWords * ((1 - @TopicWeight) * u.Share + @TopicWeight * COALESCE(t.Share, 0))
        END
    FROM Used AS u
    JOIN (SELECT DISTINCT PhraseHash, TopicHash FROM #er_QueryCandidate) AS topic ON topic.PhraseHash = u.PhraseHash
    LEFT JOIN TopicWord AS t ON t.WordHash = u.WordHash AND t.TopicHash = topic.TopicHash;

    -- Read apart, so that the planner sees how few postings are wanted.
    INSERT #er_SeenWord (RecordKey, WordHash, Occurrences)
    SELECT seen.RecordKey, seen.WordHash, seen.Occurrences
    FROM er_internal.MentionEntityWord AS seen
    WHERE seen.SourceId = @SourceId
        AND seen.WordHash IN (SELECT DISTINCT WordHash FROM #er_ContextWord)
        AND seen.RecordKey IN (SELECT RecordKey FROM #er_QueryCandidate);

    -- Each candidate is first scored as if it had none of the words, and then corrected for the few that it has.
    INSERT #er_TextContext (PhraseHash, RecordKey, LogProbability)
    SELECT term.PhraseHash, term.RecordKey, SUM(term.LogProbability)
    FROM
    (
        SELECT c.PhraseHash, c.RecordKey, unseen.LogCounts - unseen.Uses * LOG(c.Words + @PseudoWords) AS LogProbability
        FROM #er_QueryCandidate AS c
        JOIN
        (
            SELECT PhraseHash, TopicHash, SUM(Uses) AS Uses, SUM(Uses * LOG(PseudoCount)) AS LogCounts
            FROM #er_ContextWord
            GROUP BY PhraseHash, TopicHash
        ) AS unseen ON unseen.PhraseHash = c.PhraseHash AND unseen.TopicHash = c.TopicHash
        UNION ALL
        SELECT c.PhraseHash, c.RecordKey, w.Uses * LOG(1 + seen.Occurrences / w.PseudoCount)
        FROM #er_QueryCandidate AS c
        JOIN #er_ContextWord AS w ON w.PhraseHash = c.PhraseHash AND w.TopicHash = c.TopicHash
        JOIN #er_SeenWord AS seen ON seen.WordHash = w.WordHash AND seen.RecordKey = c.RecordKey
    ) AS term
    GROUP BY term.PhraseHash, term.RecordKey;
END;
