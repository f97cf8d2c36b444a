-- Cleans the caller's #er_SampleValue, stores the placeholders of its #er_Property, and takes them and empty values out of the sample.
CREATE PROCEDURE er_internal.FindPlaceholders
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Outlier (PredicateId int NOT NULL, Clean nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL);
    CREATE TABLE #er_PlaceholderText (PredicateId int NOT NULL, Text nvarchar(4000) COLLATE Latin1_General_100_BIN2 NOT NULL);

    UPDATE v
    SET Clean = er_internal.CleanValue(v.Text, p.Comparison)
    FROM #er_SampleValue AS v
    JOIN #er_Property AS p ON p.PredicateId = v.PredicateId;

    -- A value far more frequent than the fifth most frequent, in a column whose other values seldom repeat.
    -- Real names are skewed too, so a name must stand out further, and not be most of the column.
    WITH Counted AS
    (
        SELECT
            PredicateId,
            Clean,
            SUM(Records) AS Records,
            SUM(SUM(Records)) OVER (PARTITION BY PredicateId) AS AllValues,
            COUNT(*) OVER (PARTITION BY PredicateId) AS DistinctValues,
            LEAD(SUM(Records), 4) OVER (PARTITION BY PredicateId ORDER BY SUM(Records) DESC) AS FourthBelow
        FROM #er_SampleValue
        WHERE Clean IS NOT NULL
        GROUP BY PredicateId, Clean
    )
    INSERT #er_Outlier (PredicateId, Clean)
    SELECT c.PredicateId, c.Clean
    FROM Counted AS c
    JOIN #er_Property AS p ON p.PredicateId = c.PredicateId
    WHERE c.Records >= 0.005 * c.AllValues
        AND c.DistinctValues >= 20
        AND c.DistinctValues >= 0.3 * (c.AllValues - c.Records)
        AND c.Records >= CASE WHEN p.Comparison = N'Name' THEN 20 ELSE 10 END * c.FourthBelow
        AND (p.Comparison NOT IN (N'Name', N'Text') OR c.Records <= c.AllValues / 3);

    -- The values of one very large entity stand out as well, but then they make up most of its records.
    WITH Marked AS
    (
        SELECT
            v.PredicateId,
            v.Text,
            o.Clean,
            AVG(CASE WHEN o.Clean IS NULL THEN 0e0 ELSE 1e0 END) OVER (PARTITION BY t.RecordKey) AS ShareOfRecord
        FROM #er_SampleTriple AS t
        JOIN #er_SampleValue AS v ON v.ValueId = t.ValueId
        LEFT JOIN #er_Outlier AS o ON o.PredicateId = v.PredicateId AND o.Clean = v.Clean
        WHERE EXISTS (SELECT 1 FROM #er_Outlier)
    )
    INSERT #er_PlaceholderText (PredicateId, Text)
    SELECT PredicateId, MIN(Text) FROM Marked WHERE Clean IS NOT NULL GROUP BY PredicateId, Clean HAVING AVG(ShareOfRecord) < 0.45;

    INSERT #er_PlaceholderText (PredicateId, Text)
    SELECT p.PredicateId, c.Text FROM #er_Property AS p CROSS JOIN er_internal.CommonPlaceholder AS c;

    DELETE t FROM #er_PlaceholderText AS t JOIN #er_Property AS p ON p.PredicateId = t.PredicateId WHERE p.PlaceholdersOption IS NOT NULL;

    INSERT #er_PlaceholderText (PredicateId, Text)
    SELECT p.PredicateId, given.value FROM #er_Property AS p CROSS APPLY STRING_SPLIT(p.PlaceholdersOption, N'|') AS given;

    INSERT er_internal.Placeholder (JobId, PredicateId, Text)
    SELECT DISTINCT @JobId, cleaned.PredicateId, cleaned.Text
    FROM
    (
        SELECT t.PredicateId, er_internal.CleanValue(t.Text, p.Comparison) AS Text
        FROM #er_PlaceholderText AS t
        JOIN #er_Property AS p ON p.PredicateId = t.PredicateId
    ) AS cleaned
    WHERE LEN(cleaned.Text) <= 100;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Placeholder', N'Info',
        CONCAT(N'In ', s.Name, N', ', p.Name, N' holds the placeholder "', LEFT(MIN(v.Text), 100), N'", which counts as missing.'),
        CONCAT(SUM(v.Records), N' of ', p.SampleRecords, N' sampled records have it. The option Placeholders overrides this.')
    FROM #er_SampleValue AS v
    JOIN er_internal.Placeholder AS h ON h.JobId = @JobId AND h.PredicateId = v.PredicateId AND h.Text = v.Clean
    JOIN #er_Property AS p ON p.PredicateId = v.PredicateId
    JOIN er_internal.Source AS s ON s.SourceId = p.SourceId
    GROUP BY s.Name, p.Name, p.SampleRecords, v.Clean;

    DELETE v
    FROM #er_SampleValue AS v
    WHERE v.Clean IS NULL
        OR EXISTS (SELECT 1 FROM er_internal.Placeholder AS h WHERE h.JobId = @JobId AND h.PredicateId = v.PredicateId AND h.Text = v.Clean);

    DELETE t FROM #er_SampleTriple AS t WHERE NOT EXISTS (SELECT 1 FROM #er_SampleValue AS v WHERE v.ValueId = t.ValueId);
END;
