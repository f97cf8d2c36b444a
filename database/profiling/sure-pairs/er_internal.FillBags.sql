-- Fills the caller's #er_ValueWord and #er_Bag for the records of its #er_BagSample.
CREATE PROCEDURE er_internal.FillBags
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_BagTriple (RecordKey int NOT NULL, SourceId int NOT NULL, ValueId bigint NOT NULL);

    INSERT #er_BagTriple (RecordKey, SourceId, ValueId)
    SELECT t.RecordKey, t.SourceId, t.ValueId
    FROM #er_BagSample AS s
    JOIN er_internal.Triple AS t ON t.SourceId = s.SourceId AND t.RecordKey = s.RecordKey
    JOIN #er_BagColumn AS c ON c.PredicateId = t.PredicateId;

    WITH Word AS
    (
        SELECT v.ValueId, v.PredicateId, w.KeyHash
        FROM (SELECT DISTINCT SourceId, ValueId FROM #er_BagTriple) AS used
        JOIN er_internal.Value AS v ON v.SourceId = used.SourceId AND v.ValueId = used.ValueId
        CROSS APPLY er_internal.BagWords(LEFT(v.Text, 400)) AS w
        WHERE LOWER(LEFT(v.Text, 100)) NOT IN (SELECT Text FROM er_internal.CommonPlaceholder)
    )
    INSERT #er_ValueWord (RecordKey, PredicateId, Word)
    SELECT t.RecordKey, w.PredicateId, w.KeyHash FROM #er_BagTriple AS t JOIN Word AS w ON w.ValueId = t.ValueId;

    INSERT #er_Bag (RecordKey, SourceId, Signature, OriginalKey)
    SELECT s.RecordKey, s.SourceId, signed.Signature, MIN(s.RecordKey) OVER (PARTITION BY s.SourceId, signed.Signature)
    FROM (SELECT RecordKey, SUM(Word / 65536) AS Signature FROM #er_ValueWord GROUP BY RecordKey) AS signed
    JOIN #er_BagSample AS s ON s.RecordKey = signed.RecordKey;
END;
