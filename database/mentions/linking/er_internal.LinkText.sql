-- The work of er.LinkMentions. Its statements are not split into steps, because SQL Server 2017 compiles a statement again at
-- every call if it reads a caller's temp table. Only the first two read the text, so the plans of the rest serve every call.
CREATE PROCEDURE er_internal.LinkText
    @Source nvarchar(4000),
    @Text nvarchar(max),
    @Top int,
    @Mention nvarchar(max),
    @Mentions nvarchar(max),
    @Method nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_QueryPhrase
    (
        FirstWord int NOT NULL, LastWord int NOT NULL, Start int NOT NULL, PhraseHash bigint NOT NULL,
        Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_QueryWord (WordHash bigint NOT NULL, Occurrences bigint NOT NULL, IsContext bit NOT NULL, IsFunctionWord bit NOT NULL, IsOrdinary bit NOT NULL);
    CREATE TABLE #er_SpottedName (FirstWord int NOT NULL, LastWord int NOT NULL, PhraseHash bigint NOT NULL);
    CREATE TABLE #er_QueryMention
    (
        PhraseHash bigint NOT NULL, Mention nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Start int NULL, Position int NOT NULL,
        -- 0 for a name that was spotted only as context for the caller's own.
        IsWanted bit NOT NULL
    );
    CREATE TABLE #er_QueryCandidate
    (
        PhraseHash bigint NOT NULL, RecordKey int NOT NULL, IsWanted bit NOT NULL,
        PriorRank int NOT NULL, Frequency int NOT NULL, Words int NOT NULL, TopicHash bigint NOT NULL
    );
    CREATE TABLE #er_ContextWord (PhraseHash bigint NOT NULL, TopicHash bigint NOT NULL, WordHash bigint NOT NULL, Uses int NOT NULL, PseudoCount float NOT NULL);
    CREATE TABLE #er_SeenWord (RecordKey int NOT NULL, WordHash bigint NOT NULL, Occurrences int NOT NULL);
    CREATE TABLE #er_TextContext (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, LogProbability float NOT NULL);
    CREATE TABLE #er_ContextEntity (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, Unrelated float NOT NULL, PerRelation float NOT NULL);

    EXEC er_internal.CheckLinkArguments @Text, @Top, @Mention, @Mentions, @Method OUTPUT;

    DECLARE @SourceId int = (SELECT SourceId FROM er_internal.CurrentMentionIndex WHERE Source = @Source);
    IF @SourceId IS NULL
    BEGIN
        EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;
        EXEC er_internal.RefreshMentionIndex @SourceId;
    END;

    DECLARE @PseudoWords float, @PseudoRelations float, @Words float, @Frequency float;
    SELECT @PseudoWords = PseudoWords, @PseudoRelations = PseudoRelations, @Words = Words, @Frequency = Frequency
    FROM er_internal.MentionSmoothing(@SourceId, @Method);

    -- 1. The text's phrases, the names that the caller gave, and what is known of the words.
    DECLARE @LongestName int = 12, @IsGiven bit = CASE WHEN @Mention IS NULL AND @Mentions IS NULL THEN 0 ELSE 1 END;

    INSERT #er_QueryPhrase (FirstWord, LastWord, Start, PhraseHash, Text)
    SELECT FirstWord, FirstWord + WordCount - 1, Start, PhraseHash, SUBSTRING(@Text, Start, Length) FROM er_internal.Phrases(@Text, @LongestName);

    IF @IsGiven = 1
        INSERT #er_QueryMention (PhraseHash, Mention, Start, Position, IsWanted)
        SELECT whole.PhraseHash, MIN(given.Mention), MIN(q.Start), MIN(given.Position), 1
        FROM
        (
            SELECT CAST(@Mention AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2 AS Mention, 0 AS Position
            UNION ALL
            SELECT CAST(value AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2, CAST([key] AS int) FROM OPENJSON(@Mentions)
        ) AS given
        CROSS APPLY er_internal.Phrases(given.Mention, 0) AS whole
        LEFT JOIN #er_QueryPhrase AS q ON q.PhraseHash = whole.PhraseHash
        GROUP BY whole.PhraseHash;

    -- Words that no sentence has are no context; nor, by Dirichlet, are function words.
    INSERT #er_QueryWord (WordHash, Occurrences, IsContext, IsFunctionWord, IsOrdinary)
    SELECT w.WordHash, w.Occurrences, IIF(w.Occurrences > 0 AND (w.IsFunctionWord = 0 OR @Method = N'AddOne'), 1, 0), w.IsFunctionWord, w.IsOrdinary
    FROM er_internal.MentionWord AS w
    WHERE w.SourceId = @SourceId AND w.WordHash IN (SELECT PhraseHash FROM #er_QueryPhrase WHERE FirstWord = LastWord);

    -- 2. The other names. One is a whole label or alias, or a part of one with no ordinary word at either end.
    WITH OrdinaryWord AS
    (
        SELECT q.FirstWord AS Position, w.IsFunctionWord
        FROM #er_QueryPhrase AS q
        JOIN #er_QueryWord AS w ON w.WordHash = q.PhraseHash
        WHERE w.IsOrdinary = 1
    )
    INSERT #er_SpottedName (FirstWord, LastWord, PhraseHash)
    SELECT q.FirstWord, q.LastWord, q.PhraseHash
    FROM #er_QueryPhrase AS q
    JOIN er_internal.MentionPhrase AS p ON p.SourceId = @SourceId AND p.PhraseHash = q.PhraseHash
    LEFT JOIN OrdinaryWord AS opening ON opening.Position = q.FirstWord
    LEFT JOIN OrdinaryWord AS closing ON closing.Position = q.LastWord
    WHERE (opening.Position IS NULL AND closing.Position IS NULL)
        OR (p.IsWholeName = 1 AND (q.FirstWord < q.LastWord OR opening.IsFunctionWord = 0));

    -- Of two that overlap, the given one wins, then the longer, then the earlier.
    WITH Taken AS
    (
        SELECT q.FirstWord, q.LastWord, 1 AS IsGiven
        FROM #er_QueryPhrase AS q
        JOIN #er_QueryMention AS m ON m.PhraseHash = q.PhraseHash
        UNION ALL
        SELECT FirstWord, LastWord, 0 FROM #er_SpottedName
    ),
    Kept AS
    (
        SELECT s.PhraseHash, MIN(s.FirstWord) AS FirstWord
        FROM #er_SpottedName AS s
        LEFT JOIN Taken AS t
            ON t.FirstWord <= s.LastWord AND t.LastWord >= s.FirstWord
                AND (t.IsGiven = 1
                    OR t.LastWord - t.FirstWord > s.LastWord - s.FirstWord
                    OR (t.LastWord - t.FirstWord = s.LastWord - s.FirstWord AND t.FirstWord < s.FirstWord))
        WHERE t.FirstWord IS NULL
        GROUP BY s.PhraseHash
    )
    INSERT #er_QueryMention (PhraseHash, Mention, Start, Position, IsWanted)
    SELECT q.PhraseHash, q.Text, q.Start, q.Start, IIF(@IsGiven = 1, 0, 1)
    FROM Kept AS k
    JOIN #er_QueryPhrase AS q ON q.PhraseHash = k.PhraseHash AND q.FirstWord = k.FirstWord;

    -- 3. The entities whose names hold each. A name that is only context is represented by its most frequent ones.
    DECLARE @ContextCandidates int = 100;

    INSERT #er_QueryCandidate (PhraseHash, RecordKey, IsWanted, PriorRank, Frequency, Words, TopicHash)
    SELECT c.PhraseHash, c.RecordKey, m.IsWanted, c.PriorRank, c.Frequency, c.Words, c.TopicHash
    FROM #er_QueryMention AS m
    JOIN er_internal.MentionCandidate AS c
        ON c.SourceId = @SourceId
        AND c.PhraseHash = m.PhraseHash
        AND c.PriorRank <= CASE WHEN m.IsWanted = 1 THEN 2147483647 ELSE @ContextCandidates END;

    -- 4. Text context: the product, over the text's other words w, of
    --     P(w | e) = (occurrences of w in the document of e + pseudo-count of w) / (length of that document + all pseudo-counts),
    -- which with a pseudo-count of 1 is equation 7.
    IF @Method <> N'Prior' AND @Words > 0
    BEGIN
        -- Most entities have few sentences, so those of their commonest predicate stand in for this share of the pseudo-counts.
        DECLARE @TopicWeight float = 0.1;

        WITH Used AS
        (
            SELECT m.PhraseHash, w.WordHash, w.Occurrences / @Words AS Share, COUNT(*) AS Uses
            FROM #er_QueryPhrase AS q
            JOIN #er_QueryWord AS w ON w.WordHash = q.PhraseHash AND w.IsContext = 1
            CROSS JOIN #er_QueryMention AS m
            WHERE NOT EXISTS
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
            WHERE w.IsContext = 1
        )
        INSERT #er_ContextWord (PhraseHash, TopicHash, WordHash, Uses, PseudoCount)
        SELECT
            u.PhraseHash, topic.TopicHash, u.WordHash, u.Uses,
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
        FROM #er_QueryWord AS w
        JOIN er_internal.MentionEntityWord AS seen ON seen.SourceId = @SourceId AND seen.WordHash = w.WordHash
        WHERE w.IsContext = 1 AND seen.RecordKey IN (SELECT RecordKey FROM #er_QueryCandidate);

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
            FROM #er_SeenWord AS seen
            JOIN #er_QueryCandidate AS c ON c.RecordKey = seen.RecordKey
            JOIN #er_ContextWord AS w ON w.PhraseHash = c.PhraseHash AND w.TopicHash = c.TopicHash AND w.WordHash = seen.WordHash
        ) AS term
        GROUP BY term.PhraseHash, term.RecordKey;
    END;

    -- 5. Entity context: the product, over the text's other mentions, of P(c | e).
    --     AddOne, equation 5:  (relations of c with e + 1) / (frequency of c + entities)
    --     Dirichlet:           (relations of c with e + pseudo-counts x prior of c) / (frequency of e + pseudo-counts)
    -- Where the other mention is ambiguous too, this is averaged over its candidates c, weighted by their prior and text context.
    -- A candidate's weighted part of it is Unrelated + PerRelation x relations, over a divisor that depends only on e.
    IF @Method <> N'Prior'
        WITH Alone AS
        (
            SELECT c.PhraseHash, c.RecordKey, c.Frequency, LOG(c.Frequency) + COALESCE(t.LogProbability, 0) AS LogScore
            FROM #er_QueryCandidate AS c
            LEFT JOIN #er_TextContext AS t ON t.PhraseHash = c.PhraseHash AND t.RecordKey = c.RecordKey
            WHERE EXISTS (SELECT 1 FROM #er_QueryMention AS m WHERE m.IsWanted = 1 AND m.PhraseHash <> c.PhraseHash)
        ),
        Scaled AS
        (
            SELECT PhraseHash, RecordKey, Frequency, LogScore - MAX(LogScore) OVER (PARTITION BY PhraseHash) AS LogRatio FROM Alone
        ),
        Weighted AS
        (
            SELECT PhraseHash, RecordKey, Frequency, EXP(LogRatio) / SUM(EXP(LogRatio)) OVER (PARTITION BY PhraseHash) AS Weight
            FROM Scaled
            WHERE LogRatio > -100
        )
        INSERT #er_ContextEntity (PhraseHash, RecordKey, Unrelated, PerRelation)
        SELECT
            PhraseHash, RecordKey,
            CASE WHEN @Method = N'AddOne' THEN Weight / (Frequency + @PseudoRelations) ELSE Weight * @PseudoRelations * Frequency / @Frequency END,
            CASE WHEN @Method = N'AddOne' THEN Weight / (Frequency + @PseudoRelations) ELSE Weight END
        FROM Weighted;

    -- 6. The ranking. Relations are stored both ways, so they are sought from the context's few entities.
    WITH Related AS
    (
        SELECT other.PhraseHash, r.OtherKey AS RecordKey, SUM(other.PerRelation * r.Relations) AS Amount
        FROM #er_ContextEntity AS other
        JOIN er_internal.MentionRelation AS r ON r.SourceId = @SourceId AND r.RecordKey = other.RecordKey
        WHERE r.OtherKey IN (SELECT RecordKey FROM #er_QueryCandidate)
        GROUP BY other.PhraseHash, r.OtherKey
    ),
    EntityContext AS
    (
        SELECT
            c.PhraseHash, c.RecordKey,
            SUM(LOG((other.Unrelated + COALESCE(r.Amount, 0)) / CASE WHEN @Method = N'AddOne' THEN 1e0 ELSE c.Frequency + @PseudoRelations END))
                AS LogProbability
        FROM #er_QueryCandidate AS c
        JOIN (SELECT PhraseHash, SUM(Unrelated) AS Unrelated FROM #er_ContextEntity GROUP BY PhraseHash) AS other ON other.PhraseHash <> c.PhraseHash
        LEFT JOIN Related AS r ON r.PhraseHash = other.PhraseHash AND r.RecordKey = c.RecordKey
        WHERE c.IsWanted = 1
        GROUP BY c.PhraseHash, c.RecordKey
    ),
    Term AS
    (
        SELECT
            c.PhraseHash, c.RecordKey, c.PriorRank,
            LOG(c.Frequency / @Frequency) AS LogPrior,
            COALESCE(t.LogProbability, 0) AS LogTextContext,
            COALESCE(e.LogProbability, 0) AS LogEntityContext
        FROM #er_QueryCandidate AS c
        LEFT JOIN #er_TextContext AS t ON t.PhraseHash = c.PhraseHash AND t.RecordKey = c.RecordKey
        LEFT JOIN EntityContext AS e ON e.PhraseHash = c.PhraseHash AND e.RecordKey = c.RecordKey
        WHERE c.IsWanted = 1
    ),
    Scaled AS
    (
        SELECT
            PhraseHash, RecordKey, PriorRank, LogPrior, LogTextContext, LogEntityContext,
            ROUND(LogPrior + LogTextContext + LogEntityContext
                - MAX(LogPrior + LogTextContext + LogEntityContext) OVER (PARTITION BY PhraseHash), 9) AS LogRatio
        FROM Term
    ),
    Ranked AS
    (
        SELECT
            PhraseHash, RecordKey, LogPrior, LogTextContext, LogEntityContext,
            ROW_NUMBER() OVER (PARTITION BY PhraseHash ORDER BY LogRatio DESC, PriorRank) AS Place,
            EXP(odds.Clamped) / SUM(EXP(odds.Clamped)) OVER (PARTITION BY PhraseHash) AS Score
        FROM Scaled
        CROSS APPLY (SELECT CASE WHEN LogRatio < -600 THEN -600 ELSE LogRatio END AS Clamped) AS odds
    )
    SELECT m.Mention, m.Start, CAST(r.Place AS int) AS Rank, e.Iri, e.Label, r.Score, r.LogPrior, r.LogTextContext, r.LogEntityContext
    FROM Ranked AS r
    JOIN #er_QueryMention AS m ON m.PhraseHash = r.PhraseHash
    JOIN er_internal.MentionEntity AS e ON e.SourceId = @SourceId AND e.RecordKey = r.RecordKey
    WHERE r.Place <= @Top
    ORDER BY m.Position, r.Place;
END;
