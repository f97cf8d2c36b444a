-- Counts the records that have each value and word of the caller's #er_RawTriple and #er_CleanValue.
-- Exact copies of a record count once: that they agree is evidence, not a sign that their values are common.
CREATE PROCEDURE er_internal.CountFrequencies
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_ComparedTriple (RecordKey int NOT NULL, Slot int NOT NULL, Hash bigint NOT NULL);
    CREATE TABLE #er_RecordContent (RecordKey int NOT NULL, Signature bigint NOT NULL);
    CREATE TABLE #er_CopiedRecord (RecordKey int NOT NULL PRIMARY KEY);
    CREATE TABLE #er_ValueFrequency (Hash bigint NOT NULL PRIMARY KEY, Slot int NOT NULL, Records int NOT NULL, Copies int NOT NULL);

    INSERT #er_ComparedTriple WITH (TABLOCK) (RecordKey, Slot, Hash)
    SELECT t.RecordKey, c.Slot, c.Hash FROM #er_RawTriple AS t JOIN #er_CleanValue AS c ON c.ValueId = t.ValueId WHERE c.Slot IS NOT NULL;

    INSERT #er_RecordContent (RecordKey, Signature) SELECT RecordKey, SUM(Hash / 65536) FROM #er_ComparedTriple GROUP BY RecordKey;

    DECLARE @Records int = @@ROWCOUNT;

    INSERT #er_CopiedRecord (RecordKey)
    SELECT c.RecordKey
    FROM #er_RecordContent AS c
    JOIN (SELECT Signature, MIN(RecordKey) AS RecordKey FROM #er_RecordContent GROUP BY Signature HAVING COUNT(*) > 1) AS original
        ON original.Signature = c.Signature AND original.RecordKey < c.RecordKey;

    SET @Records -= @@ROWCOUNT;
    UPDATE er_internal.JobProfile SET Records = @Records WHERE JobId = @JobId;

    INSERT #er_ValueFrequency (Hash, Slot, Records, Copies)
    SELECT t.Hash, MIN(t.Slot), COUNT(*) - COUNT(d.RecordKey), COUNT(*)
    FROM #er_ComparedTriple AS t
    LEFT JOIN #er_CopiedRecord AS d ON d.RecordKey = t.RecordKey
    GROUP BY t.Hash;

    UPDATE a
    SET Records = CASE WHEN counted.Records < @Records THEN counted.Records ELSE @Records END
    FROM er_internal.Attribute AS a
    JOIN (SELECT Slot, SUM(CAST(Records AS bigint)) AS Records FROM #er_ValueFrequency GROUP BY Slot) AS counted ON counted.Slot = a.Slot
    WHERE a.JobId = @JobId;

    INSERT er_internal.Frequency (JobId, IsWord, Hash, Records, Copies)
    SELECT @JobId, 0, f.Hash, f.Records, IIF(a.Comparison IN (N'Name', N'Text'), f.Copies, NULL)
    FROM #er_ValueFrequency AS f
    JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = f.Slot
    WHERE IIF(a.Comparison IN (N'Name', N'Text'), f.Copies, f.Records) > 1;

    WITH DistinctText AS
    (
        SELECT DISTINCT c.Slot, c.Text, c.Hash
        FROM #er_CleanValue AS c
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = c.Slot AND a.Comparison = N'Text'
    ),
    Word AS
    (
        SELECT er_internal.SlotHash(t.Slot, word.value) AS Hash, f.Records
        FROM DistinctText AS t
        JOIN #er_ValueFrequency AS f ON f.Hash = t.Hash
        CROSS APPLY STRING_SPLIT(t.Text, N' ') AS word
        WHERE LEFT(word.value, 1) <> N'~'
    )
    INSERT er_internal.Frequency (JobId, IsWord, Hash, Records)
    SELECT @JobId, 1, Hash, SUM(Records) FROM Word GROUP BY Hash HAVING SUM(Records) > 1;
END;
