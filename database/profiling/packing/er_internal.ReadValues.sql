-- Lists in the caller's #er_ReadProperty the properties whose values are not compared in their plain form, and fills its
-- #er_ReadValue with those values of its #er_ValueForm. Plain is NULL for a placeholder.
CREATE PROCEDURE er_internal.ReadValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ReadProperty (PredicateId, Meaning, FoldsSpelling, HasTerms)
    SELECT p.PredicateId, f.Meaning, f.FoldsSpelling, IIF(known.Meaning IS NULL, 0, f.HasTerms)
    FROM er_internal.PropertyProfile AS p
    CROSS APPLY er_internal.ValueForms(@JobId, p.PredicateId, NULL) AS f
    LEFT JOIN (SELECT DISTINCT Meaning FROM er_internal.JobLexicon WHERE JobId = @JobId) AS known ON known.Meaning = f.Meaning
    WHERE p.JobId = @JobId AND (f.Meaning <> N'Other' OR f.FoldsSpelling = 1 OR (f.HasTerms = 1 AND known.Meaning IS NOT NULL));

    WITH Found AS
    (
        SELECT f.ValueId, STRING_AGG(CAST(l.Entry AS nvarchar(max)), N'') AS Entries
        FROM #er_ValueForm AS f
        JOIN #er_ReadProperty AS p ON p.PredicateId = f.PredicateId AND p.HasTerms = 1
        CROSS APPLY STRING_SPLIT(COALESCE(f.Words, f.Plain), N' ') AS word
        JOIN er_internal.JobLexicon AS l ON l.JobId = @JobId AND l.Meaning = p.Meaning AND l.Word = word.value
        WHERE f.Slot IS NOT NULL
        GROUP BY f.ValueId
    )
    INSERT #er_ReadValue WITH (TABLOCK) (ValueId, Slot, Plain, Text)
    SELECT f.ValueId, f.Slot, IIF(h.Text IS NULL, f.Plain, NULL), compared.Text
    FROM #er_ValueForm AS f
    JOIN #er_ReadProperty AS p ON p.PredicateId = f.PredicateId
    LEFT JOIN Found AS found ON found.ValueId = f.ValueId
    LEFT JOIN er_internal.Placeholder AS h ON h.JobId = @JobId AND h.PredicateId = f.PredicateId AND h.Text = f.Plain
    CROSS APPLY er_internal.ComparedText(f.Plain, f.Words, p.Meaning, p.FoldsSpelling, found.Entries) AS compared
    WHERE f.Slot IS NOT NULL;
END;
