-- Gives a reason to each row of the caller's #er_Property whose words the record already has in other, finer properties.
CREATE PROCEDURE er_internal.IgnoreRedundantProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RecordWord (RecordKey int NOT NULL, Word bigint NOT NULL, PredicateId int NOT NULL, Fineness int NOT NULL, Sources int NOT NULL);

    -- A property cannot stand in for one that more sources have. Two-valued flags agree by chance, so they are left alone.
    WITH Ranked AS
    (
        SELECT
            p.PredicateId,
            ROW_NUMBER() OVER (ORDER BY ROUND(p.AverageWords, 1), ROUND(p.Coverage, 1) DESC, p.Number) AS Fineness,
            (SELECT COUNT(DISTINCT mate.SourceId) FROM #er_Property AS mate WHERE mate.GroupNumber = p.GroupNumber) AS Sources
        FROM #er_Property AS p
        WHERE p.Reason IS NULL AND p.DistinctValues > 2 AND p.Comparison <> N'Point'
    )
    INSERT #er_RecordWord (RecordKey, Word, PredicateId, Fineness, Sources)
    SELECT DISTINCT t.RecordKey, w.Word, t.PredicateId, r.Fineness, r.Sources
    FROM #er_SampleTriple AS t
    JOIN #er_SampleWord AS w ON w.ValueId = t.ValueId
    JOIN Ranked AS r ON r.PredicateId = t.PredicateId;

    WITH Repeated AS
    (
        SELECT
            w.PredicateId,
            AVG(CASE WHEN w.Finest < w.Fineness THEN 1e0 ELSE 0e0 END) AS Share
        FROM
        (
            SELECT PredicateId, Fineness, MIN(Fineness) OVER (PARTITION BY RecordKey, Word, Sources) AS Finest FROM #er_RecordWord
        ) AS w
        GROUP BY w.PredicateId
    ),
    Redundant AS
    (
        SELECT p.GroupNumber
        FROM #er_Property AS p
        LEFT JOIN Repeated AS r ON r.PredicateId = p.PredicateId
        GROUP BY p.GroupNumber
        HAVING MIN(COALESCE(r.Share, 0e0)) >= 0.75 AND COUNT(p.RoleOption) = 0
    )
    UPDATE p
    SET Reason = N'It repeats what other columns hold, and that evidence is counted once.'
    FROM #er_Property AS p
    JOIN Redundant AS r ON r.GroupNumber = p.GroupNumber;
END;
