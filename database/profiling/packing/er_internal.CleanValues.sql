-- Fills the caller's #er_CleanValue from its #er_RawValue. Text is NULL for a placeholder or a value with nothing in it.
CREATE PROCEDURE er_internal.CleanValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Stored before it is used, because SQL Server would call the function again for each use of its result.
    CREATE TABLE #er_CleanText (ValueId bigint NOT NULL, PredicateId int NOT NULL, Slot int NULL, Text nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL);

    IF EXISTS (SELECT 1 FROM er_internal.PropertyProfile WHERE JobId = @JobId AND MonthId IS NOT NULL)
        EXEC er_internal.JoinSplitDates @JobId;

    INSERT #er_CleanText (ValueId, PredicateId, Slot, Text)
    SELECT v.ValueId, v.PredicateId, p.Slot, er_internal.CleanValue(v.Text, p.Comparison)
    FROM #er_RawValue AS v
    JOIN er_internal.PropertyProfile AS p ON p.JobId = @JobId AND p.PredicateId = v.PredicateId;

    INSERT #er_CleanValue (ValueId, Slot, Text, Hash)
    SELECT
        c.ValueId,
        CASE WHEN h.Text IS NULL AND c.Text IS NOT NULL THEN c.Slot END,
        CASE WHEN h.Text IS NULL THEN c.Text END,
        er_internal.SlotHash(c.Slot, c.Text)
    FROM #er_CleanText AS c
    LEFT JOIN er_internal.Placeholder AS h ON h.JobId = @JobId AND h.PredicateId = c.PredicateId AND h.Text = c.Text;
END;
