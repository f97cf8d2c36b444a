-- For each key of the caller's #er_KeyPart, and each conjunction of two, finds the examples that it covers (#er_TermCover)
-- and estimates from a sample of records the pairs that it would make (#er_TermCost).
CREATE PROCEDURE er_internal.MeasureTerms
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 2000, @Records float = (SELECT COUNT(*) FROM #er_KeyedRecord);

    SELECT TOP (@SampleSize) RecordKey, Side, PartitionHash INTO #er_CostSample FROM #er_KeyedRecord ORDER BY Fingerprint DESC, RecordKey;

    DECLARE @Scale float = POWER(@Records / (SELECT COUNT(*) FROM #er_CostSample), 2);

    DELETE #er_KeyedRecord
    WHERE RecordKey NOT IN
    (
        SELECT RecordKey FROM #er_CostSample UNION ALL SELECT LeftKey FROM #er_Example UNION ALL SELECT RightKey FROM #er_Example
    );

    EXEC er_internal.BuildKeyValues @JobId;

    SELECT DISTINCT e.ExampleId, l.KeyId
    INTO #er_KeyCover
    FROM #er_Example AS e
    JOIN #er_KeyValue AS l ON l.RecordKey = e.LeftKey
    WHERE EXISTS (SELECT 1 FROM #er_KeyValue AS r WHERE r.RecordKey = e.RightKey AND r.KeyId = l.KeyId AND r.KeyValue = l.KeyValue);

    INSERT #er_TermCover (FirstId, SecondId, ExampleId)
    SELECT f.KeyId, s.KeyId, f.ExampleId
    FROM #er_KeyCover AS f
    JOIN #er_KeyCover AS s ON s.ExampleId = f.ExampleId AND s.KeyId >= f.KeyId;

    -- A value that only one sampled record has can be in no block.
    SELECT v.RecordKey, v.Side, v.KeyId, v.ValueNumber
    INTO #er_SharedValue
    FROM
    (
        SELECT
            v.RecordKey, CASE WHEN s.Side < 0 THEN s.Side ELSE 0 END AS Side, v.KeyId,
            DENSE_RANK() OVER (ORDER BY v.KeyId, v.KeyValue, s.PartitionHash) AS ValueNumber,
            COUNT(*) OVER (PARTITION BY v.KeyId, v.KeyValue, s.PartitionHash) AS Holders
        FROM #er_KeyValue AS v
        JOIN #er_CostSample AS s ON s.RecordKey = v.RecordKey
    ) AS v
    WHERE v.Holders > 1;

    -- Side 0 pools the records that may be paired with each other.
    WITH SideSize AS
    (
        SELECT f.KeyId AS FirstId, s.KeyId AS SecondId, f.ValueNumber AS FirstValue, s.ValueNumber AS SecondValue, f.Side, COUNT_BIG(*) AS Records
        FROM #er_SharedValue AS f
        JOIN #er_SharedValue AS s ON s.RecordKey = f.RecordKey
        WHERE s.KeyId > f.KeyId OR s.ValueNumber = f.ValueNumber
        GROUP BY f.KeyId, s.KeyId, f.ValueNumber, s.ValueNumber, f.Side
    ),
    BlockSize AS
    (
        SELECT FirstId, SecondId, (SUM(Records) * SUM(Records) - SUM(CASE WHEN Side = 0 THEN Records ELSE Records * Records END)) / 2 AS Pairs
        FROM SideSize
        GROUP BY FirstId, SecondId, FirstValue, SecondValue
    )
    INSERT #er_TermCost (FirstId, SecondId, Pairs)
    SELECT FirstId, SecondId, @Scale * SUM(Pairs) FROM BlockSize GROUP BY FirstId, SecondId;
END;
