-- Sets the meanings in the caller's #er_Property that only the other columns of a source show.
CREATE PROCEDURE er_internal.ChooseMeaningsByNeighbours
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- The headings of the two names are swapped.
    UPDATE p
    SET Meaning = N'Surname'
    FROM #er_Property AS p
    JOIN #er_Trait AS t ON t.PredicateId = p.PredicateId
    WHERE p.Meaning = N'GivenName'
        AND t.StartsGiven < 0.25
        AND EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.SourceId = p.SourceId AND other.Meaning = N'GivenName' AND other.Hint = N'Surname');

    -- Of the columns beside a given name, the surname is the more varied.
    WITH Beside AS
    (
        SELECT p.PredicateId, ROW_NUMBER() OVER (PARTITION BY p.SourceId ORDER BY t.DistinctValues DESC, p.Number DESC) AS Place
        FROM #er_Property AS p
        JOIN #er_Trait AS t ON t.PredicateId = p.PredicateId
        JOIN #er_Property AS given ON given.SourceId = p.SourceId AND given.Meaning = N'GivenName' AND ABS(given.Number - p.Number) = 1
        WHERE p.Meaning = N'Other' AND p.Hint = N'' AND p.Comparison = N'Name' AND t.Digits < 0.2 AND t.Letters > 3
            AND NOT EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.SourceId = p.SourceId AND other.Meaning = N'Surname')
    )
    UPDATE p SET Meaning = N'Surname' FROM #er_Property AS p JOIN Beside AS b ON b.PredicateId = p.PredicateId AND b.Place = 1;

    -- A short number beside a street that has none. One that follows the street could also be a postcode.
    UPDATE p
    SET Meaning = N'HouseNumber'
    FROM #er_Property AS p
    JOIN #er_Trait AS t ON t.PredicateId = p.PredicateId
    WHERE p.Comparison = N'Code' AND p.Hint IN (N'', N'Key') AND p.Meaning IN (N'Other', N'Identifier') AND t.Uniqueness < 1
        AND EXISTS
        (
            SELECT 1
            FROM #er_Property AS street
            JOIN #er_Trait AS s ON s.PredicateId = street.PredicateId
            WHERE street.SourceId = p.SourceId AND street.Meaning = N'Address' AND s.Digits < 0.3
                AND ABS(street.Number - p.Number) = 1 AND t.Letters < IIF(street.Number > p.Number, 4.2, 3.8)
        );

    -- Customer numbers can look like postcodes, but leave few gaps.
    UPDATE p
    SET Meaning = N'Identifier'
    FROM #er_Property AS p
    JOIN #er_Trait AS t ON t.PredicateId = p.PredicateId
    JOIN
    (
        SELECT PredicateId, MAX(TRY_CAST(Text AS float)) - MIN(TRY_CAST(Text AS float)) AS Span FROM #er_SampleValue WHERE Kind = N'Integer' GROUP BY PredicateId
    ) AS numbers ON numbers.PredicateId = p.PredicateId
    WHERE p.Meaning = N'Other' AND p.Hint IN (N'', N'Key') AND p.Comparison = N'Code' AND t.Uniqueness >= 0.6 AND t.DistinctValues >= 20
        AND numbers.Span <= 2 * p.SourceRecords AND (p.Hint = N'Key' OR t.Letters >= 5);

    -- Among people's dates, only birthdays are spread over a lifetime.
    WITH Spread AS
    (
        SELECT p.PredicateId, ROW_NUMBER() OVER (PARTITION BY p.SourceId ORDER BY ROUND(AVG(born.Year), 3), p.PredicateId) AS Place
        FROM #er_Property AS p
        JOIN #er_SampleValue AS v ON v.PredicateId = p.PredicateId AND v.Kind LIKE N'Date%'
        CROSS APPLY (SELECT TRY_CAST(LEFT(er_internal.CleanValue(v.Text, N'Date'), 4) AS float) AS Year) AS born
        WHERE p.Comparison IN (N'Date', N'DateDayFirst') AND p.Meaning = N'Other' AND p.Hint = N''
            AND EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.SourceId = p.SourceId AND other.Meaning IN (N'GivenName', N'FullName'))
            AND NOT EXISTS (SELECT 1 FROM #er_Property AS other WHERE other.SourceId = p.SourceId AND N'BirthDate' IN (other.Meaning, other.Hint))
        GROUP BY p.PredicateId, p.SourceId
        HAVING STDEV(born.Year) >= 12
    )
    UPDATE p SET Meaning = N'BirthDate' FROM #er_Property AS p JOIN Spread AS s ON s.PredicateId = p.PredicateId AND s.Place = 1;
END;
