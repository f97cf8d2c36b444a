-- Fills the caller's #er_Affinity with how alike the values of each two properties of different sources are.
CREATE PROCEDURE er_internal.MeasureAffinity
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A graph can have thousands of predicates, and each two would be measured.
    DECLARE @PropertiesPerSource int = 200, @FewestSurePairs int = 10;

    CREATE TABLE #er_Feature (PredicateId int NOT NULL, SourceId int NOT NULL, IsShape bit NOT NULL, Feature bigint NOT NULL, Share float NOT NULL);

    WITH Widest AS
    (
        SELECT PredicateId, SourceId, ROW_NUMBER() OVER (PARTITION BY SourceId ORDER BY ValueCount DESC, Number) AS Place FROM #er_Property
    ),
    Occurrence AS
    (
        SELECT v.PredicateId, 0 AS IsShape, w.Word AS Feature, v.Records
        FROM #er_SampleValue AS v
        JOIN #er_SampleWord AS w ON w.ValueId = v.ValueId
        UNION ALL
        -- Two columns of dates may share few of them, or one may hold only the years.
        SELECT v.PredicateId, 0, er_internal.Hash(LEFT(v.Clean, 4)), v.Records
        FROM #er_SampleValue AS v
        JOIN #er_Property AS p ON p.PredicateId = v.PredicateId AND p.Comparison IN (N'Date', N'DateDayFirst')
        UNION ALL
        -- Nor need two columns of points share any, or two of sexes spell one alike.
        SELECT PredicateId, 0, er_internal.Hash(Meaning), ValueCount FROM #er_Property WHERE Meaning IN (N'Point', N'Sex') AND ValueCount > 0
        UNION ALL
        SELECT PredicateId, 1, er_internal.Hash(CONCAT(Kind, FLOOR(2 * LOG(LEN(Clean), 2)))), Records FROM #er_SampleValue
    )
    INSERT #er_Feature (PredicateId, SourceId, IsShape, Feature, Share)
    SELECT o.PredicateId, w.SourceId, o.IsShape, o.Feature,
        1e0 * SUM(o.Records) / SUM(SUM(o.Records)) OVER (PARTITION BY o.PredicateId, o.IsShape)
    FROM Occurrence AS o
    JOIN Widest AS w ON w.PredicateId = o.PredicateId
    WHERE w.Place <= @PropertiesPerSource
    GROUP BY o.PredicateId, w.SourceId, o.IsShape, o.Feature;

    -- Bhattacharyya coefficients of the words, and of the values' kinds and lengths.
    INSERT #er_Affinity (PredicateId, OtherId, Words, Shapes, Contained)
    SELECT
        a.PredicateId,
        b.PredicateId,
        ROUND(SUM(CASE WHEN a.IsShape = 0 THEN SQRT(a.Share * b.Share) ELSE 0e0 END), 6),
        ROUND(SUM(CASE WHEN a.IsShape = 1 THEN SQRT(a.Share * b.Share) ELSE 0e0 END), 6),
        ROUND(SUM(CASE WHEN a.IsShape = 0 THEN a.Share ELSE 0e0 END), 6)
    FROM #er_Feature AS a
    JOIN #er_Feature AS b ON b.IsShape = a.IsShape AND b.Feature = a.Feature AND b.SourceId <> a.SourceId
    GROUP BY a.PredicateId, b.PredicateId;

    UPDATE a
    SET Contained = s.Agreement, IsSure = 1
    FROM #er_Affinity AS a
    JOIN er_internal.SureOverlap AS s ON s.JobId = @JobId AND s.PredicateId = a.PredicateId AND s.OtherId = a.OtherId
    WHERE s.Pairs >= @FewestSurePairs;
END;
