-- Adds to the caller's #er_QueryMention the names in its #er_QueryPhrase, outside the mentions that it already holds.
-- A name is a whole label or alias, or a part of one with no ordinary word at either end. Of two that overlap, the longer wins.
CREATE PROCEDURE er_internal.SpotMentions
    @SourceId int,
    @Text nvarchar(4000),
    @AsContext bit
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SpottedName (FirstWord int NOT NULL, LastWord int NOT NULL, Start int NOT NULL, Length int NOT NULL, PhraseHash bigint NOT NULL);

    WITH OrdinaryWord AS
    (
        SELECT q.FirstWord AS Position, w.IsFunctionWord
        FROM #er_QueryPhrase AS q
        JOIN #er_QueryWord AS w ON w.WordHash = q.PhraseHash
        WHERE w.IsOrdinary = 1
    )
    INSERT #er_SpottedName (FirstWord, LastWord, Start, Length, PhraseHash)
    SELECT q.FirstWord, q.LastWord, q.Start, q.Length, q.PhraseHash
    FROM #er_QueryPhrase AS q
    JOIN er_internal.MentionPhrase AS p ON p.SourceId = @SourceId AND p.PhraseHash = q.PhraseHash
    LEFT JOIN OrdinaryWord AS opening ON opening.Position = q.FirstWord
    LEFT JOIN OrdinaryWord AS closing ON closing.Position = q.LastWord
    WHERE (opening.Position IS NULL AND closing.Position IS NULL)
        OR (p.IsWholeName = 1 AND (q.FirstWord < q.LastWord OR opening.IsFunctionWord = 0));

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
        SELECT s.PhraseHash, s.Start, s.Length, ROW_NUMBER() OVER (PARTITION BY s.PhraseHash ORDER BY s.FirstWord) AS Occurrence
        FROM #er_SpottedName AS s
        WHERE NOT EXISTS
        (
            SELECT 1
            FROM Taken AS t
            WHERE t.FirstWord <= s.LastWord AND t.LastWord >= s.FirstWord
                AND (t.IsGiven = 1
                    OR t.LastWord - t.FirstWord > s.LastWord - s.FirstWord
                    OR (t.LastWord - t.FirstWord = s.LastWord - s.FirstWord AND t.FirstWord < s.FirstWord))
        )
    )
    INSERT #er_QueryMention (PhraseHash, Mention, Start, Position, IsWanted)
    SELECT PhraseHash, SUBSTRING(@Text, Start, Length), Start, Start, CASE WHEN @AsContext = 1 THEN 0 ELSE 1 END
    FROM Kept
    WHERE Occurrence = 1;
END;
