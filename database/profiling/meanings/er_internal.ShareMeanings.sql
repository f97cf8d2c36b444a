-- Makes the aligned rows of the caller's #er_Property read their values alike.
CREATE PROCEDURE er_internal.ShareMeanings
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A whole means what its parts add up to. The parts of a name or an address keep their own meanings.
    WITH Offered AS
    (
        SELECT
            GroupNumber,
            CASE WHEN IsPart = 1 AND Meaning IN (N'GivenName', N'Surname') THEN N'FullName' ELSE Meaning END AS Meaning,
            ROW_NUMBER() OVER (PARTITION BY GroupNumber ORDER BY IIF(MeaningOption IS NULL, 1, 0), IsPart, Number) AS Place
        FROM #er_Property
        WHERE MeaningOption IS NOT NULL OR (Meaning <> N'Other' AND (IsPart = 0 OR Meaning IN (N'GivenName', N'Surname', N'Address')))
    )
    UPDATE p
    SET Meaning =
        CASE
            WHEN o.Meaning IN (N'GivenName', N'Surname', N'FullName') AND p.Meaning IN (N'GivenName', N'Surname', N'FullName') THEN p.Meaning
            WHEN p.IsPart = 0 OR p.LongitudeId IS NOT NULL OR p.MonthId IS NOT NULL THEN o.Meaning
            WHEN o.Meaning = N'Address' AND p.Meaning IN (N'Address', N'HouseNumber', N'Unit') THEN p.Meaning
            WHEN o.Meaning = N'Product' AND p.Meaning <> N'Organisation' THEN o.Meaning
            ELSE N'Other'
        END
    FROM #er_Property AS p
    JOIN Offered AS o ON o.GroupNumber = p.GroupNumber AND o.Place = 1
    WHERE p.MeaningOption IS NULL;
END;
