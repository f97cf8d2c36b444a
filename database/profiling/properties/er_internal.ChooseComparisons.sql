-- Sets each comparison in the caller's #Property by the kinds of its values, and cleans #SampleValue to suit.
-- Distinct values vote, so that a frequent placeholder has no more say than any other.
CREATE PROCEDURE er_internal.ChooseComparisons
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Share AS
    (
        SELECT
            PredicateId,
            AVG(CASE WHEN Kind IN (N'Date', N'DateDayFirst', N'DateMonthFirst', N'Timestamp') THEN 1e0 ELSE 0e0 END) AS Dates,
            SUM(CASE Kind WHEN N'DateDayFirst' THEN 1 WHEN N'DateMonthFirst' THEN -1 ELSE 0 END) AS DayFirstLead,
            AVG(CASE WHEN Kind = N'Email' THEN 1e0 ELSE 0e0 END) AS Emails,
            AVG(CASE WHEN Kind = N'Phone' THEN 1e0 ELSE 0e0 END) AS Phones,
            AVG(CASE WHEN Kind = N'Decimal' THEN 1e0 ELSE 0e0 END) AS Decimals,
            AVG(CASE WHEN Kind = N'Integer' THEN 1e0 ELSE 0e0 END) AS Integers,
            AVG(CASE WHEN Kind IN (N'Code', N'Guid') THEN 1e0 ELSE 0e0 END) AS Codes,
            AVG(CASE WHEN Kind = N'Address' THEN 1e0 ELSE 0e0 END) AS Addresses,
            AVG(CASE WHEN Kind = N'Word' THEN 1e0 ELSE 0e0 END) AS SingleWords
        FROM #SampleValue
        WHERE Kind IS NOT NULL
        GROUP BY PredicateId
    )
    UPDATE p
    SET Comparison =
        CASE
            WHEN s.Dates >= 0.6 THEN CASE WHEN s.DayFirstLead > 0 THEN N'DateDayFirst' ELSE N'Date' END
            WHEN s.Emails >= 0.6 THEN N'Email'
            WHEN s.Phones >= 0.6 THEN N'Phone'
            WHEN s.Decimals >= 0.2 AND s.Decimals + s.Integers >= 0.8 THEN N'Number'
            WHEN s.Integers + s.Codes + s.Phones + s.Dates >= 0.6 THEN N'Code'
            WHEN s.Addresses >= 0.6 THEN N'Address'
            WHEN s.SingleWords + s.Codes + s.Integers >= 0.4 THEN N'Name'
            ELSE N'Text'
        END
    FROM #Property AS p
    JOIN Share AS s ON s.PredicateId = p.PredicateId;

    UPDATE #Property SET Comparison = ComparisonOption WHERE ComparisonOption IS NOT NULL;

    UPDATE v
    SET Clean = er_internal.CleanValue(v.Text, p.Comparison)
    FROM #SampleValue AS v
    JOIN #Property AS p ON p.PredicateId = v.PredicateId;
END;
