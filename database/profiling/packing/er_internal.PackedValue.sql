-- A value from er_internal.CleanedValue as a field, as er_internal.PackValues would pack it. er_internal.PackRecord joins a record's fields.
CREATE FUNCTION er_internal.PackedValue (@JobId int, @Slot int, @Text nvarchar(1000))
RETURNS TABLE
AS
RETURN
    SELECT er_internal.PackField(@Slot, @Text, COALESCE(f.Records, 1), a.Records, COALESCE(words.Counts, N''), COALESCE(f.Copies, 1)) AS Field
    FROM er_internal.Attribute AS a
    LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 0 AND f.Hash = er_internal.SlotHash(@Slot, @Text)
    CROSS APPLY
    (
        SELECT STRING_AGG(CONCAT(word.value, N' ', COALESCE(w.Records, 1)), N' ') AS Counts
        FROM STRING_SPLIT(IIF(a.Comparison = N'Text', @Text, NULL), N' ') AS word
        LEFT JOIN er_internal.Frequency AS w ON w.JobId = @JobId AND w.IsWord = 1 AND w.Hash = er_internal.SlotHash(@Slot, word.value)
    ) AS words
    WHERE a.JobId = @JobId AND a.Slot = @Slot;
