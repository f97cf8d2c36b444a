-- Fills the caller's #PackedRecord from its #RawTriple and #CleanValue. Each value and word carries its rarity.
CREATE PROCEDURE er_internal.PackValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #WordCounts (ValueId bigint NOT NULL PRIMARY KEY, Counts nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #PackedField (ValueId bigint NOT NULL PRIMARY KEY, Field nvarchar(2000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    IF EXISTS (SELECT 1 FROM er_internal.Attribute WHERE JobId = @JobId AND Slot IS NOT NULL AND Comparison = N'Text')
        INSERT #WordCounts (ValueId, Counts)
        SELECT w.ValueId, STRING_AGG(CONCAT(w.Word, N' ', COALESCE(f.Records, 1)), N' ')
        FROM
        (
            SELECT DISTINCT c.ValueId, word.value AS Word, er_internal.SlotHash(c.Slot, word.value) AS Hash
            FROM #CleanValue AS c
            JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot AND a.Comparison = N'Text'
            CROSS APPLY STRING_SPLIT(c.Text, N' ') AS word
        ) AS w
        LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 1 AND f.Hash = w.Hash
        GROUP BY w.ValueId;

    INSERT #PackedField (ValueId, Field)
    SELECT c.ValueId, er_internal.PackField(c.Slot, c.Text, COALESCE(f.Records, 1), a.Records, COALESCE(w.Counts, N''))
    FROM #CleanValue AS c
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot
    LEFT JOIN er_internal.Frequency AS f ON f.JobId = @JobId AND f.IsWord = 0 AND f.Hash = c.Hash
    LEFT JOIN #WordCounts AS w ON w.ValueId = c.ValueId;

    INSERT #PackedRecord (RecordKey, Packed)
    SELECT t.RecordKey, er_internal.PackRecord(STRING_AGG(CAST(f.Field AS nvarchar(max)), N''))
    FROM #RawTriple AS t
    JOIN #PackedField AS f ON f.ValueId = t.ValueId
    GROUP BY t.RecordKey;
END;
