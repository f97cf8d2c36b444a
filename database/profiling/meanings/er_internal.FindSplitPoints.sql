-- Finds in the caller's #er_Property a latitude and a longitude that are one point. The latitude then stands for both.
CREATE PROCEDURE er_internal.FindSplitPoints
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_SplitPoint (LatitudeId int NOT NULL, LongitudeId int NOT NULL);

    -- Without a name to go by, only many decimals tell degrees from other measures.
    WITH Axis AS
    (
        SELECT p.PredicateId, p.SourceId, p.Number, p.Hint, IIF(AVG(IIF(degrees.Size > 90, 1e0, 0e0)) > 0.02, 1, 0) AS Exceeds90,
            MAX(degrees.Size) AS Largest
        FROM #er_Property AS p
        JOIN er_internal.Source AS s ON s.SourceId = p.SourceId AND s.Kind = N'Table'
        JOIN #er_SampleValue AS v ON v.PredicateId = p.PredicateId
        CROSS APPLY (SELECT ABS(TRY_CAST(v.Clean AS float)) AS Size) AS degrees
        WHERE p.Comparison = N'Number' AND p.Reason IS NULL AND COALESCE(p.ComparisonOption, p.MeaningOption) IS NULL
        GROUP BY p.PredicateId, p.SourceId, p.Number, p.Hint
        HAVING AVG(IIF(degrees.Size <= 180, 1e0, 0e0)) >= 0.95
            AND (p.Hint IN (N'Latitude', N'Longitude') OR AVG(IIF(v.Clean LIKE N'%.____%', 1e0, 0e0)) >= 0.6)
    ),
    Paired AS
    (
        SELECT
            y.PredicateId AS LatitudeId,
            x.PredicateId AS LongitudeId,
            ROW_NUMBER() OVER (PARTITION BY y.SourceId ORDER BY IIF(y.Hint = N'Latitude', 0, 1), ABS(x.Number - y.Number), y.Number, x.Number) AS Place
        FROM Axis AS y
        JOIN Axis AS x ON x.SourceId = y.SourceId AND (ABS(x.Number - y.Number) = 1 OR (y.Hint = N'Latitude' AND x.Hint = N'Longitude'))
        WHERE y.Exceeds90 = 0 AND x.Largest + y.Largest > 2 AND (x.Exceeds90 = 1 OR (y.Hint <> N'Longitude' AND x.Hint <> N'Latitude'))
    )
    INSERT #er_SplitPoint (LatitudeId, LongitudeId) SELECT LatitudeId, LongitudeId FROM Paired WHERE Place = 1;

    IF @@ROWCOUNT = 0
        RETURN;

    UPDATE p
    SET Comparison = N'Point', Meaning = N'Point', IsMeaningStated = IIF(p.Hint = N'Latitude', 1, 0), LongitudeId = s.LongitudeId
    FROM #er_Property AS p
    JOIN #er_SplitPoint AS s ON s.LatitudeId = p.PredicateId;

    UPDATE p
    SET Reason = CONCAT(N'It counts as part of the point in ', y.Name, N', not on its own.')
    FROM #er_Property AS p
    JOIN #er_Property AS y ON y.LongitudeId = p.PredicateId;
END;
