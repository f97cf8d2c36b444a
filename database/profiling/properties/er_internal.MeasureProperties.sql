-- Fills the caller's #er_SampleWord, and the counts in its #er_Property.
CREATE PROCEDURE er_internal.MeasureProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_SampleWord (ValueId, Word)
    SELECT DISTINCT v.ValueId, er_internal.Hash(word.value)
    FROM #er_SampleValue AS v
    CROSS APPLY STRING_SPLIT(v.Clean, N' ') AS word;

    UPDATE p
    SET ValueCount = counted.ValueCount,
        DistinctValues = counted.DistinctValues,
        AverageWords = counted.Words / counted.ValueCount,
        Coverage = covered.Records / p.SampleRecords
    FROM #er_Property AS p
    JOIN
    (
        SELECT
            PredicateId,
            SUM(Records) AS ValueCount,
            COUNT(DISTINCT Clean) AS DistinctValues,
            SUM(Records * (1e0 + LEN(Clean) - LEN(REPLACE(Clean, N' ', N'')))) AS Words
        FROM #er_SampleValue
        GROUP BY PredicateId
    ) AS counted ON counted.PredicateId = p.PredicateId
    JOIN
    (
        SELECT PredicateId, CAST(COUNT(DISTINCT RecordKey) AS float) AS Records FROM #er_SampleTriple GROUP BY PredicateId
    ) AS covered ON covered.PredicateId = p.PredicateId;
END;
