-- Fills the caller's #er_CleanValue from its #er_RawValue. Text is NULL for a placeholder or a value with nothing in it.
CREATE PROCEDURE er_internal.CleanValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Stored before they are used, because SQL Server would call a function again for each use of its result.
    CREATE TABLE #er_ValueForm
    (
        ValueId bigint NOT NULL,
        PredicateId int NOT NULL,
        Slot int NULL,
        Plain nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
        Words nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
        Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        FoldsSpelling bit NOT NULL,
        HasTerms bit NOT NULL
    );
    CREATE TABLE #er_CleanText
    (
        ValueId bigint NOT NULL,
        Slot int NULL,
        Plain nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL,
        Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );

    IF EXISTS (SELECT 1 FROM er_internal.PropertyProfile WHERE JobId = @JobId AND COALESCE(MonthId, LongitudeId) IS NOT NULL)
        EXEC er_internal.JoinSplitValues @JobId;

    INSERT #er_ValueForm (ValueId, PredicateId, Slot, Plain, Words, Meaning, FoldsSpelling, HasTerms)
    SELECT v.ValueId, v.PredicateId, f.Slot, f.Plain, f.Words, f.Meaning, f.FoldsSpelling, f.HasTerms
    FROM #er_RawValue AS v
    CROSS APPLY er_internal.ValueForms(@JobId, v.PredicateId, v.Text) AS f;

    WITH Found AS
    (
        SELECT f.ValueId, STRING_AGG(CAST(l.Entry AS nvarchar(max)), N'') AS Entries
        FROM #er_ValueForm AS f
        CROSS APPLY STRING_SPLIT(COALESCE(f.Words, f.Plain), N' ') AS word
        JOIN er_internal.JobLexicon AS l ON l.JobId = @JobId AND l.Meaning = f.Meaning AND l.Word = word.value
        WHERE f.HasTerms = 1 AND f.Slot IS NOT NULL AND f.Meaning IN (SELECT Meaning FROM er_internal.JobLexicon WHERE JobId = @JobId)
        GROUP BY f.ValueId
    )
    INSERT #er_CleanText (ValueId, Slot, Plain, Text)
    SELECT f.ValueId, f.Slot, IIF(h.Text IS NULL, f.Plain, NULL), compared.Text
    FROM #er_ValueForm AS f
    LEFT JOIN Found AS found ON found.ValueId = f.ValueId
    LEFT JOIN er_internal.Placeholder AS h ON h.JobId = @JobId AND h.PredicateId = f.PredicateId AND h.Text = f.Plain
    CROSS APPLY er_internal.ComparedText(f.Plain, f.Words, f.Meaning, f.FoldsSpelling, found.Entries) AS compared;

    -- A value that says nothing to compare, as Dr says nothing of sex, has no slot but is still a value.
    INSERT #er_CleanValue (ValueId, Slot, Text, Hash)
    SELECT ValueId, IIF(Plain IS NULL OR Text IS NULL, NULL, Slot), IIF(Plain IS NULL, NULL, COALESCE(Text, Plain)), er_internal.SlotHash(Slot, Text)
    FROM #er_CleanText;
END;
