-- The work of er.LinkMentions. It has no steps, because SQL Server 2017 compiles a statement again at every call if it reads a
-- caller's temp table. Only the first statements read the arguments, so the plans of the rest serve every call.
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
        FirstWord int NOT NULL, LastWord int NOT NULL, Start int NOT NULL, PhraseHash bigint NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_GivenText (Position int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_QueryWord
    (
        Position int NOT NULL, WordHash bigint NOT NULL, Occurrences bigint NOT NULL, IsContext bit NOT NULL, IsFunctionWord bit NOT NULL, IsOrdinary bit NOT NULL, IsInName bit NOT NULL
    );
    CREATE TABLE #er_SpottedName (FirstWord int NOT NULL, LastWord int NOT NULL, PhraseHash bigint NOT NULL);
    CREATE TABLE #er_QueryMention
    (
        PhraseHash bigint NOT NULL, Mention nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL, Start int NULL, Position int NOT NULL,
        -- 0 for a name that was spotted only as context for the caller's own.
        IsWanted bit NOT NULL
    );
    CREATE TABLE #er_QueryCandidate
    (
        PhraseHash bigint NOT NULL, RecordKey int NOT NULL, IsWanted bit NOT NULL, PriorRank int NOT NULL, Frequency int NOT NULL, Words int NOT NULL, TopicHash bigint NOT NULL
    );
    CREATE TABLE #er_ContextWord (PhraseHash bigint NOT NULL, TopicHash bigint NOT NULL, WordHash bigint NOT NULL, PseudoCount float NOT NULL);
    CREATE TABLE #er_SeenWord (RecordKey int NOT NULL, WordHash bigint NOT NULL, Occurrences int NOT NULL);
    CREATE TABLE #er_WeighedCandidate
    (
        PhraseHash bigint NOT NULL, RecordKey int NOT NULL, IsWanted bit NOT NULL, PriorRank int NOT NULL, Frequency int NOT NULL, LogTextContext float NOT NULL,
        PerRelation float NOT NULL, Unrelated float NOT NULL, IsMostAmbiguous bit NOT NULL
    );
    CREATE TABLE #er_RelatedCandidate (PhraseHash bigint NOT NULL, RecordKey int NOT NULL, OtherHash bigint NOT NULL, Amount float NOT NULL);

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
    DECLARE @LongestName int = 12, @IsGiven bit = IIF(@Mention IS NULL AND @Mentions IS NULL, 0, 1);

    -- The text is at position -1.
    INSERT #er_GivenText (Position, Text) VALUES (-1, CAST(@Text AS nvarchar(4000))), (0, CAST(@Mention AS nvarchar(4000)));

    IF @Mentions IS NOT NULL
        INSERT #er_GivenText (Position, Text) SELECT CAST([key] AS int), value FROM OPENJSON(@Mentions);

    INSERT #er_QueryPhrase (FirstWord, LastWord, Start, PhraseHash, Text)
    SELECT p.FirstWord, p.FirstWord + p.WordCount - 1, p.Start, p.PhraseHash, SUBSTRING(given.Text, p.Start, p.Length)
    FROM #er_GivenText AS given
    CROSS APPLY er_internal.Phrases(given.Text, @LongestName) AS p
    WHERE given.Position < 0;

    IF @IsGiven = 1
        INSERT #er_QueryMention (PhraseHash, Mention, Start, Position, IsWanted)
        SELECT whole.PhraseHash, MIN(given.Text), MIN(q.Start), MIN(given.Position), 1
        FROM #er_GivenText AS given
        CROSS APPLY er_internal.Phrases(given.Text, 0) AS whole
        LEFT JOIN #er_QueryPhrase AS q ON q.PhraseHash = whole.PhraseHash
        WHERE given.Position >= 0
        GROUP BY whole.PhraseHash;

    -- Words that no sentence has are no context; nor, by Dirichlet, are function words.
    INSERT #er_QueryWord (Position, WordHash, Occurrences, IsContext, IsFunctionWord, IsOrdinary, IsInName)
    SELECT q.FirstWord, w.WordHash, w.Occurrences, IIF(w.Occurrences > 0 AND (w.IsFunctionWord = 0 OR @Method = N'AddOne'), 1, 0), w.IsFunctionWord, w.IsOrdinary, w.IsInName
    FROM #er_QueryPhrase AS q
    JOIN er_internal.MentionWord AS w ON w.SourceId = @SourceId AND w.WordHash = q.PhraseHash
    WHERE q.FirstWord = q.LastWord;

    -- 2. The other names. One is a whole label or alias, or a part of one with no ordinary word at either end.
    WITH Possible AS
    (
        SELECT q.FirstWord, q.LastWord, q.PhraseHash
        FROM #er_QueryPhrase AS q
        WHERE NOT EXISTS (SELECT 1 FROM #er_QueryWord AS w WHERE w.IsInName = 0 AND w.Position BETWEEN q.FirstWord AND q.LastWord)
    )
    INSERT #er_SpottedName (FirstWord, LastWord, PhraseHash)
    SELECT q.FirstWord, q.LastWord, q.PhraseHash
    FROM Possible AS q
    JOIN er_internal.MentionPhrase AS p ON p.SourceId = @SourceId AND p.PhraseHash = q.PhraseHash
    LEFT JOIN #er_QueryWord AS opening ON opening.Position = q.FirstWord AND opening.IsOrdinary = 1
    LEFT JOIN #er_QueryWord AS closing ON closing.Position = q.LastWord AND closing.IsOrdinary = 1
    WHERE (opening.Position IS NULL AND closing.Position IS NULL) OR (p.IsWholeName = 1 AND (q.FirstWord < q.LastWord OR opening.IsFunctionWord = 0));

    -- Of two that overlap, the given one wins, then the longer, then the earlier.
    WITH Taken AS
    (
        SELECT q.FirstWord, q.LastWord, 1 AS IsGiven FROM #er_QueryPhrase AS q JOIN #er_QueryMention AS m ON m.PhraseHash = q.PhraseHash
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
        ON c.SourceId = @SourceId AND c.PhraseHash = m.PhraseHash AND c.PriorRank <= IIF(m.IsWanted = 1, 2147483647, @ContextCandidates);

    -- 4. Text context: the product, over the text's other words w, of
    --     P(w | e) = (occurrences of w in the document of e + pseudo-count of w) / (length of that document + all pseudo-counts),
    -- which with a pseudo-count of 1 is equation 7.
    IF @Method <> N'Prior' AND @Words > 0
    BEGIN
        WITH TopicWord AS
        (
            SELECT w.Position, t.TopicHash, t.Share
            FROM #er_QueryWord AS w
            JOIN er_internal.MentionTopicWord AS t ON t.SourceId = @SourceId AND t.WordHash = w.WordHash
            WHERE w.IsContext = 1
        ),
        Used AS
        (
            SELECT m.PhraseHash, w.Position, w.WordHash, w.Occurrences / @Words AS Share
            FROM #er_QueryWord AS w
            CROSS JOIN #er_QueryMention AS m
            WHERE w.IsContext = 1
                AND NOT EXISTS (SELECT 1 FROM #er_QueryPhrase AS own WHERE own.PhraseHash = m.PhraseHash AND w.Position BETWEEN own.FirstWord AND own.LastWord)
        )
        INSERT #er_ContextWord (PhraseHash, TopicHash, WordHash, PseudoCount)
        SELECT u.PhraseHash, topic.TopicHash, u.WordHash, added.PseudoCount
        FROM Used AS u
        JOIN (SELECT DISTINCT PhraseHash, TopicHash FROM #er_QueryCandidate) AS topic ON topic.PhraseHash = u.PhraseHash
        LEFT JOIN TopicWord AS t ON t.Position = u.Position AND t.TopicHash = topic.TopicHash
        CROSS APPLY er_internal.WordPseudoCount(@Method, @PseudoWords, u.Share, topic.TopicHash, t.Share) AS added;

        -- Read apart, so that the planner sees how few postings are wanted.
        INSERT #er_SeenWord (RecordKey, WordHash, Occurrences)
        SELECT seen.RecordKey, seen.WordHash, seen.Occurrences
        FROM er_internal.MentionEntityWord AS seen
        WHERE seen.SourceId = @SourceId
            AND EXISTS (SELECT 1 FROM #er_QueryWord AS w WHERE w.WordHash = seen.WordHash AND w.IsContext = 1)
            AND EXISTS (SELECT 1 FROM #er_QueryCandidate AS c WHERE c.RecordKey = seen.RecordKey);
    END;

    -- Each candidate is first scored as if it had none of the words, and then corrected for the few that it has. As context for
    -- another mention, it is weighted by its prior and that score. Unrelated is the sum over all the candidates of its own.
    WITH Alone AS
    (
        SELECT
            c.PhraseHash, c.RecordKey, c.IsWanted, c.PriorRank, c.Frequency,
            COALESCE(MIN(unseen.LogCounts - unseen.Uses * LOG(NULLIF(c.Words + @PseudoWords, 0))), 0)
                + COALESCE(SUM(LOG(1 + seen.Occurrences / w.PseudoCount)), 0) AS LogTextContext
        FROM #er_QueryCandidate AS c
        LEFT JOIN (SELECT PhraseHash, TopicHash, COUNT(*) AS Uses, SUM(LOG(PseudoCount)) AS LogCounts FROM #er_ContextWord GROUP BY PhraseHash, TopicHash) AS unseen
            ON unseen.PhraseHash = c.PhraseHash AND unseen.TopicHash = c.TopicHash
        LEFT JOIN #er_SeenWord AS seen ON seen.RecordKey = c.RecordKey
        LEFT JOIN #er_ContextWord AS w ON w.PhraseHash = c.PhraseHash AND w.TopicHash = c.TopicHash AND w.WordHash = seen.WordHash
        GROUP BY c.PhraseHash, c.RecordKey, c.IsWanted, c.PriorRank, c.Frequency
    ),
    Scaled AS
    (
        SELECT
            *, MAX(PriorRank) OVER () AS MostCandidates,
            LOG(Frequency) + LogTextContext - MAX(LOG(Frequency) + LogTextContext) OVER (PARTITION BY PhraseHash) AS LogRatio
        FROM Alone
    )
    INSERT #er_WeighedCandidate (PhraseHash, RecordKey, IsWanted, PriorRank, Frequency, LogTextContext, PerRelation, Unrelated, IsMostAmbiguous)
    SELECT
        s.PhraseHash, s.RecordKey, s.IsWanted, s.PriorRank, s.Frequency, s.LogTextContext,
        w.Weight * term.PerRelation / SUM(w.Weight) OVER (PARTITION BY s.PhraseHash),
        SUM(w.Weight * term.Unrelated) OVER (PARTITION BY s.PhraseHash) / SUM(w.Weight) OVER (PARTITION BY s.PhraseHash),
        IIF(s.PhraseHash = MAX(IIF(s.PriorRank = s.MostCandidates, s.PhraseHash, NULL)) OVER (), 1, 0)
    FROM Scaled AS s
    CROSS APPLY (SELECT IIF(s.LogRatio > -100, EXP(s.LogRatio), 0) AS Weight) AS w
    CROSS APPLY er_internal.RelationTerms(@Method, @PseudoRelations, @Frequency, s.Frequency) AS term;

    -- 5. Entity context: the product, over the text's other mentions, of P(c | e), averaged over their candidates c.
    -- Relations are stored both ways, so those of the mention with the most candidates are found from their other ends.
    IF @Method <> N'Prior'
        INSERT #er_RelatedCandidate (PhraseHash, RecordKey, OtherHash, Amount)
        SELECT pair.PhraseHash, pair.RecordKey, pair.OtherHash, SUM(pair.PerRelation * r.Relations)
        FROM #er_WeighedCandidate AS near
        JOIN er_internal.MentionRelation AS r ON r.SourceId = @SourceId AND r.RecordKey = near.RecordKey
        JOIN #er_WeighedCandidate AS far ON far.RecordKey = r.OtherKey AND far.PhraseHash <> near.PhraseHash
        CROSS APPLY
        (
            VALUES
                (near.PhraseHash, near.RecordKey, far.PhraseHash, far.PerRelation, near.IsWanted),
                (far.PhraseHash, far.RecordKey, near.PhraseHash, near.PerRelation, far.IsWanted & far.IsMostAmbiguous)
        ) AS pair (PhraseHash, RecordKey, OtherHash, PerRelation, IsNeeded)
        WHERE near.IsMostAmbiguous = 0 AND pair.IsNeeded = 1
        GROUP BY pair.PhraseHash, pair.RecordKey, pair.OtherHash;

    -- 6. The ranking. A mention's first candidate stands for the mention.
    WITH Term AS
    (
        SELECT
            c.PhraseHash, c.RecordKey, c.PriorRank, LOG(c.Frequency / @Frequency) AS LogPrior, c.LogTextContext,
            COALESCE(SUM(LOG((other.Unrelated + COALESCE(r.Amount, 0)) / term.Divisor)), 0) AS LogEntityContext
        FROM #er_WeighedCandidate AS c
        LEFT JOIN (SELECT PhraseHash, Unrelated FROM #er_WeighedCandidate WHERE PriorRank = 1 AND @Method <> N'Prior') AS other ON other.PhraseHash <> c.PhraseHash
        LEFT JOIN #er_RelatedCandidate AS r ON r.PhraseHash = c.PhraseHash AND r.RecordKey = c.RecordKey AND r.OtherHash = other.PhraseHash
        CROSS APPLY er_internal.RelationTerms(@Method, @PseudoRelations, @Frequency, c.Frequency) AS term
        WHERE c.IsWanted = 1
        GROUP BY c.PhraseHash, c.RecordKey, c.PriorRank, c.Frequency, c.LogTextContext
    ),
    Scaled AS
    (
        SELECT
            *, ROUND(LogPrior + LogTextContext + LogEntityContext - MAX(LogPrior + LogTextContext + LogEntityContext) OVER (PARTITION BY PhraseHash), 9) AS LogRatio
        FROM Term
    ),
    Ranked AS
    (
        SELECT
            PhraseHash, RecordKey, LogPrior, LogTextContext, LogEntityContext,
            ROW_NUMBER() OVER (PARTITION BY PhraseHash ORDER BY LogRatio DESC, PriorRank) AS Place,
            clamped.Odds / SUM(clamped.Odds) OVER (PARTITION BY PhraseHash) AS Score
        FROM Scaled
        CROSS APPLY (SELECT EXP(IIF(LogRatio < -600, -600, LogRatio)) AS Odds) AS clamped
    )
    SELECT m.Mention, m.Start, CAST(r.Place AS int) AS Rank, e.Iri, e.Label, r.Score, r.LogPrior, r.LogTextContext, r.LogEntityContext
    FROM Ranked AS r
    JOIN er_internal.MentionEntity AS e ON e.SourceId = @SourceId AND e.RecordKey = r.RecordKey
    JOIN #er_QueryMention AS m ON m.PhraseHash = r.PhraseHash
    WHERE r.Place <= @Top
    ORDER BY m.Position, r.Place;
END;
