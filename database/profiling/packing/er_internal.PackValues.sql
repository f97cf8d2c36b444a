-- Fills the caller's #er_PackedRecord from its #er_RawTriple and #er_CleanValue. Each value and word carries its rarity.
CREATE PROCEDURE er_internal.PackValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_WordCounts (ValueId bigint NOT NULL PRIMARY KEY, Counts nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_PackedField (ValueId bigint NOT NULL PRIMARY KEY, Field nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    IF EXISTS (SELECT 1 FROM er_internal.Attribute WHERE JobId = @JobId AND Slot IS NOT NULL AND Comparison = N'Text')
        INSERT #er_WordCounts (ValueId, Counts)
        SELECT w.ValueId, STRING_AGG(CONCAT(w.Word, N' ', COALESCE(f.Records, 1)), N' ')
        FROM
        (
            SELECT DISTINCT c.ValueId, word.value AS Word, er_internal.SlotHash(c.Slot, word.value) AS Hash
            FROM #er_CleanValue AS c
            JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot AND a.Comparison = N'Text'
            CROSS APPLY STRING_SPLIT(c.Text, N' ') AS word
        ) AS w
        LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 1 AND f.Hash = w.Hash
        GROUP BY w.ValueId;

    INSERT #er_PackedField (ValueId, Field)
    SELECT c.ValueId, er_internal.PackField(c.Slot, c.Text, COALESCE(f.Records, 1), a.Records, COALESCE(w.Counts, N''), COALESCE(f.Copies, 1))
    FROM #er_CleanValue AS c
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot
    LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 0 AND f.Hash = c.Hash
    LEFT JOIN #er_WordCounts AS w ON w.ValueId = c.ValueId;

    INSERT #er_PackedRecord (RecordKey, Packed)
    SELECT t.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N''))
    FROM #er_RawTriple AS t
    JOIN #er_PackedField AS f ON f.ValueId = t.ValueId
    GROUP BY t.RecordKey;
END;
