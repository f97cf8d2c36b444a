-- A value of a profiled property as a run compares it, and its hash in er_internal.Frequency. There is no row for one that is not compared.
-- It suits a few values: for many, er_internal.CleanValues takes the same steps and stores the result of each.
CREATE FUNCTION er_internal.CleanedValue (@JobId int, @PredicateId int, @Text nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT f.Slot, compared.Text, er_internal.SlotHash(f.Slot, compared.Text) AS Hash
    FROM er_internal.ValueForms(@JobId, @PredicateId, @Text) AS f
    CROSS APPLY
    (
        SELECT STRING_AGG(CAST(l.Entry AS nvarchar(max)), N'') AS Entries
        FROM STRING_SPLIT(IIF(f.HasTerms = 1, COALESCE(f.Words, f.Plain), NULL), N' ') AS word
        JOIN er_internal.JobLexicon AS l ON l.JobId = @JobId AND l.Word = word.value
        WHERE l.Meaning = f.Meaning
    ) AS found
    CROSS APPLY er_internal.ComparedText(f.Plain, f.Words, f.Meaning, f.FoldsSpelling, found.Entries) AS compared
    WHERE f.Slot IS NOT NULL
        AND f.Plain IS NOT NULL
        AND compared.Text IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM er_internal.Placeholder AS h WHERE h.JobId = @JobId AND h.PredicateId = @PredicateId AND h.Text = f.Plain);
