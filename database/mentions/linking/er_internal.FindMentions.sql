-- Reads the text into the caller's #er_QueryPhrase and #er_QueryWord, and its names into #er_QueryMention.
CREATE PROCEDURE er_internal.FindMentions
    @SourceId int,
    @Text nvarchar(4000),
    @Mention nvarchar(4000),
    @Mentions nvarchar(4000)
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LongestName int = 12, @IsGiven bit = CASE WHEN @Mention IS NULL AND @Mentions IS NULL THEN 0 ELSE 1 END;

    INSERT #er_QueryPhrase (FirstWord, LastWord, Start, Length, PhraseHash)
    SELECT FirstWord, FirstWord + WordCount - 1, Start, Length, PhraseHash FROM er_internal.Phrases(@Text, @LongestName);

    INSERT #er_QueryWord (WordHash, Occurrences, IsFunctionWord, IsOrdinary)
    SELECT w.WordHash, w.Occurrences, w.IsFunctionWord, w.IsOrdinary
    FROM er_internal.MentionWord AS w
    WHERE w.SourceId = @SourceId AND w.WordHash IN (SELECT PhraseHash FROM #er_QueryPhrase WHERE FirstWord = LastWord);

    IF @IsGiven = 1
        INSERT #er_QueryMention (PhraseHash, Mention, Start, Position, IsWanted)
        SELECT whole.PhraseHash, MIN(given.Mention), MIN(q.Start), MIN(given.Position), 1
        FROM
        (
            SELECT @Mention COLLATE Latin1_General_100_BIN2 AS Mention, 0 AS Position
            UNION ALL
            SELECT CAST(value AS nvarchar(4000)) COLLATE Latin1_General_100_BIN2, CAST([key] AS int) FROM OPENJSON(@Mentions)
        ) AS given
        CROSS APPLY er_internal.Phrases(given.Mention, 0) AS whole
        LEFT JOIN #er_QueryPhrase AS q ON q.PhraseHash = whole.PhraseHash
        GROUP BY whole.PhraseHash;

    EXEC er_internal.SpotMentions @SourceId, @Text, @IsGiven;
END;
