-- The first step in cleaning a value of a profiled property: its plain form, by which placeholders are known, and the words to read it by.
CREATE FUNCTION er_internal.ValueForms (@JobId int, @PredicateId int, @Text nvarchar(4000))
RETURNS TABLE
AS
RETURN
    SELECT
        -- A latitude is compared only once its longitude has been joined to it.
        IIF(p.LongitudeId IS NOT NULL AND CHARINDEX(N';', @Text) = 0, NULL, p.Slot) AS Slot,
        er_internal.CleanValue(@Text, IIF(p.LongitudeId IS NOT NULL AND CHARINDEX(N';', @Text) = 0, N'Number', p.Comparison))
            COLLATE Latin1_General_100_BIN2 AS Plain,
        er_internal.SplitValue(IIF(p.Slot IS NULL OR p.Meaning = N'Other', NULL, @Text), p.Comparison, p.Meaning) COLLATE Latin1_General_100_BIN2 AS Words,
        p.Meaning,
        p.FoldsSpelling,
        -- A synonym is no reason to rewrite a code, a date or an e-mail address.
        IIF(p.Meaning <> N'Other' OR p.Comparison IN (N'Name', N'Text', N'Address'), 1, 0) AS HasTerms
    FROM er_internal.PropertyProfile AS p
    WHERE p.JobId = @JobId AND p.PredicateId = @PredicateId;
