-- Gives a reason to each row of the caller's #er_Property that says nothing about who or what a record is.
CREATE PROCEDURE er_internal.IgnoreUselessProperties
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Sources int = (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId);

    -- A row number is unique and leaves few gaps. Cleaning a code as a phone number leaves its last digits.
    WITH Seen AS
    (
        SELECT
            v.PredicateId,
            AVG(CASE WHEN v.Kind = N'Timestamp' THEN 1e0 ELSE 0e0 END) AS Timestamps,
            AVG(CASE WHEN v.Kind = N'Guid' THEN 1e0 ELSE 0e0 END) AS Guids,
            COUNT(*) - COUNT(DISTINCT digits.Number) AS RepeatedNumbers,
            MAX(digits.Number) - MIN(digits.Number) AS Span
        FROM #er_SampleValue AS v
        CROSS APPLY
        (
            SELECT CASE WHEN v.Kind <> N'Word' THEN TRY_CAST(er_internal.CleanValue(v.Text, N'Phone') AS bigint) END AS Number
        ) AS digits
        GROUP BY v.PredicateId
    )
    UPDATE p
    SET Reason =
        CASE
            WHEN s.PredicateId IS NULL THEN N'It has no values.'
            WHEN REPLACE(er_internal.ColumnWords(p.Name) COLLATE Latin1_General_100_BIN2, N' ', N'')
                IN (N'entityid', N'erentityid', N'currententityid', N'entitysize', N'isbest') THEN N'It holds the result of an earlier run.'
            WHEN s.Timestamps >= 0.8 THEN N'It holds times of day, as an audit column does.'
            WHEN p.DistinctValues < p.ValueCount OR p.Coverage < 0.99 OR p.SampleRecords < 5 THEN NULL
            WHEN p.Meaning IN (N'HouseNumber', N'Unit', N'Quantity') OR (p.Meaning = N'Identifier' AND p.IsMeaningStated = 1) THEN NULL
            WHEN s.RepeatedNumbers = 0 AND s.Span <= 3 * p.SourceRecords THEN N'It numbers the rows, as a surrogate key does.'
            WHEN @Sources = 1 AND (s.Guids >= 0.9 OR (p.Comparison = N'Code' AND p.SampleRecords = p.SourceRecords AND p.SampleRecords >= 100
                AND EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.DistinctValues < other.ValueCount)))
                THEN N'It is different in every row, as a surrogate key is.'
        END
    FROM #er_Property AS p
    LEFT JOIN Seen AS s ON s.PredicateId = p.PredicateId;

    -- Where every column is constant, the rows are copies of each other, and the constants are what shows it.
    UPDATE p
    SET Reason = N'It has one value throughout.'
    FROM #er_Property AS p
    WHERE p.Reason IS NULL
        AND p.DistinctValues = 1
        AND p.ValueCount >= 10
        AND (@Sources = 1 OR p.Meaning NOT IN (N'Sex', N'Generation'))
        AND EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.SourceId = p.SourceId AND other.Reason IS NULL AND other.DistinctValues > 1);

    UPDATE #er_Property
    SET Reason = CASE WHEN RoleOption = N'Ignore' THEN N'The option Role says so.' END
    WHERE RoleOption IS NOT NULL;
END;
