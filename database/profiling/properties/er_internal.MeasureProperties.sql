-- Fills the caller's #SampleWord, and the counts in its #Property.
CREATE PROCEDURE er_internal.MeasureProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #SampleWord (ValueId, Word)
    SELECT DISTINCT v.ValueId, er_internal.Hash(word.value)
    FROM #SampleValue AS v
    CROSS APPLY STRING_SPLIT(v.Clean, N' ') AS word;

    UPDATE p
    SET ValueCount = counted.ValueCount,
        DistinctValues = counted.DistinctValues,
        AverageWords = counted.Words / counted.ValueCount,
        Coverage = covered.Records / p.SampleRecords
    FROM #Property AS p
    JOIN
    (
        SELECT
            PredicateId,
            SUM(Records) AS ValueCount,
            COUNT(DISTINCT Clean) AS DistinctValues,
            SUM(Records * (1e0 + LEN(Clean) - LEN(REPLACE(Clean, N' ', N'')))) AS Words
        FROM #SampleValue
        GROUP BY PredicateId
    ) AS counted ON counted.PredicateId = p.PredicateId
    JOIN
    (
        SELECT PredicateId, CAST(COUNT(DISTINCT RecordKey) AS float) AS Records FROM #SampleTriple GROUP BY PredicateId
    ) AS covered ON covered.PredicateId = p.PredicateId;
END;
