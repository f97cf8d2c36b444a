-- The second step in cleaning a value: the text that is compared, from its er_internal.ValueForms and its entries in the lexicon.
CREATE FUNCTION er_internal.ComparedText
(
    @Plain nvarchar(1000), @Words nvarchar(1000), @Meaning nvarchar(20), @FoldsSpelling bit, @Entries nvarchar(max)
)
RETURNS TABLE
AS
RETURN
    SELECT
        CASE
            WHEN @Meaning = N'Other' AND @FoldsSpelling = 0 AND @Entries IS NULL THEN @Plain
            ELSE er_internal.ReadValue(COALESCE(@Words, @Plain), @Meaning, COALESCE(@Entries, N''), @FoldsSpelling)
        END COLLATE Latin1_General_100_BIN2 AS Text;
