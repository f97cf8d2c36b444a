-- Groups the rows of the caller's #er_Property that hold the same kind of thing, and gives each group one comparison.
CREATE PROCEDURE er_internal.AlignProperties
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Affinity
    (
        PredicateId int NOT NULL,
        OtherId int NOT NULL,
        Words float NOT NULL,
        Shapes float NOT NULL,
        -- The share of the property's words that the other has too: in sure pairs where there are enough, and else anywhere.
        Contained float NOT NULL,
        IsSure bit NOT NULL DEFAULT 0,
        IsPart bit NOT NULL DEFAULT 0
    );

    -- The option Attribute groups the properties that are given one name with each other, and with any of that name.
    UPDATE p
    SET GroupNumber =
    (
        SELECT MIN(o.Number) FROM #er_Property AS o WHERE COALESCE(o.AttributeOption, o.Name) = COALESCE(p.AttributeOption, p.Name)
    )
    FROM #er_Property AS p
    WHERE COALESCE(p.AttributeOption, p.Name) IN (SELECT AttributeOption FROM #er_Property);

    IF (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
    BEGIN
        EXEC er_internal.MeasureAffinity @JobId;
        EXEC er_internal.FindParts;
        EXEC er_internal.PairProperties;
        EXEC er_internal.PlaceParts;
    END;

    -- Dates keep their own order of day and month, since they are cleaned to one form.
    WITH Mixed AS
    (
        SELECT
            GroupNumber,
            COALESCE(
                MIN(ComparisonOption),
                MAX(CASE WHEN IsPart = 1 THEN N'Text' END),
                MIN(CASE WHEN Comparison = N'Address' THEN Comparison END),
                MIN(CASE WHEN Comparison = N'Text' THEN Comparison END),
                MAX(Comparison)) AS Comparison
        FROM #er_Property
        GROUP BY GroupNumber
        HAVING COUNT(DISTINCT LEFT(Comparison, 4)) > 1 OR MAX(CAST(IsPart AS int)) = 1
    )
    UPDATE p SET Comparison = m.Comparison FROM #er_Property AS p JOIN Mixed AS m ON m.GroupNumber = p.GroupNumber;

    -- A year is compared with another source's whole date, and a latitude with its point, but neither must become the golden value of that.
    UPDATE p
    SET IsPart = 1
    FROM #er_Property AS p
    WHERE COALESCE(p.MonthId, p.LongitudeId) IS NOT NULL
        AND EXISTS (SELECT 1 FROM #er_Property AS whole WHERE whole.GroupNumber = p.GroupNumber AND COALESCE(whole.MonthId, whole.LongitudeId) IS NULL);
END;
