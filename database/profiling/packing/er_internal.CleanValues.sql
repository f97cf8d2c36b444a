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
        Words nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );
    CREATE TABLE #er_ReadValue (ValueId bigint NOT NULL, Slot int NOT NULL, Plain nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_ReadProperty (PredicateId int NOT NULL PRIMARY KEY, Meaning nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL, FoldsSpelling bit NOT NULL, HasTerms bit NOT NULL);

    IF EXISTS (SELECT 1 FROM er_internal.PropertyProfile WHERE JobId = @JobId AND COALESCE(MonthId, LongitudeId) IS NOT NULL)
        EXEC er_internal.JoinSplitValues @JobId;

    INSERT #er_ValueForm WITH (TABLOCK) (ValueId, PredicateId, Slot, Plain, Words)
    SELECT v.ValueId, v.PredicateId, f.Slot, f.Plain, f.Words
    FROM #er_RawValue AS v
    CROSS APPLY er_internal.ValueForms(@JobId, v.PredicateId, v.Text) AS f;

    EXEC er_internal.ReadValues @JobId;

    -- A value that says nothing to compare, as Dr says nothing of sex, has no slot but is still a value.
    INSERT #er_CleanValue (ValueId, Slot, Text, Hash)
    SELECT ValueId, IIF(Plain IS NULL OR Text IS NULL, NULL, Slot), IIF(Plain IS NULL, NULL, COALESCE(Text, Plain)), er_internal.SlotHash(Slot, Text)
    FROM
    (
        SELECT ValueId, Slot, Plain, Text FROM #er_ReadValue
        UNION ALL
        SELECT f.ValueId, f.Slot, IIF(h.Text IS NULL, f.Plain, NULL), f.Plain
        FROM #er_ValueForm AS f
        LEFT JOIN er_internal.Placeholder AS h ON h.JobId = @JobId AND h.PredicateId = f.PredicateId AND h.Text = f.Plain
        LEFT JOIN #er_ReadProperty AS p ON p.PredicateId = f.PredicateId
        WHERE p.PredicateId IS NULL OR f.Slot IS NULL
    ) AS cleaned;
END;
