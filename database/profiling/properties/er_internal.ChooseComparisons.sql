-- Sets each comparison in the caller's #er_Property by the kinds of its values.
-- A value's vote is the root of its count, so that neither a frequent placeholder nor a few stray values decide.
CREATE PROCEDURE er_internal.ChooseComparisons
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Share AS
    (
        SELECT
            PredicateId,
            SUM(IIF(Kind IN (N'Date', N'DateDayFirst', N'DateMonthFirst', N'Timestamp'), Vote, 0e0)) / SUM(Vote) AS Dates,
            SUM(CASE Kind WHEN N'DateDayFirst' THEN 1 WHEN N'DateMonthFirst' THEN -1 ELSE 0 END) AS DayFirstLead,
            SUM(IIF(Kind = N'Point', Vote, 0e0)) / SUM(Vote) AS Points,
            SUM(IIF(Kind = N'Email', Vote, 0e0)) / SUM(Vote) AS Emails,
            SUM(IIF(Kind = N'Phone', Vote, 0e0)) / SUM(Vote) AS Phones,
            SUM(IIF(Kind = N'Decimal', Vote, 0e0)) / SUM(Vote) AS Decimals,
            SUM(IIF(Kind = N'Integer', Vote, 0e0)) / SUM(Vote) AS Integers,
            SUM(IIF(Kind IN (N'Code', N'Guid'), Vote, 0e0)) / SUM(Vote) AS Codes,
            SUM(IIF(Kind = N'Address', Vote, 0e0)) / SUM(Vote) AS Addresses,
            SUM(IIF(Kind = N'Word', Vote, 0e0)) / SUM(Vote) AS SingleWords
        FROM (SELECT PredicateId, Kind, FLOOR(SQRT(Records)) AS Vote FROM #er_SampleValue WHERE Kind IS NOT NULL) AS v
        GROUP BY PredicateId
    )
    UPDATE p
    SET Comparison =
        CASE
            WHEN s.Dates >= 0.6 THEN CASE WHEN s.DayFirstLead > 0 THEN N'DateDayFirst' ELSE N'Date' END
            WHEN s.Points >= 0.6 THEN N'Point'
            WHEN s.Emails >= 0.6 THEN N'Email'
            WHEN s.Phones >= 0.6 THEN N'Phone'
            WHEN s.Decimals >= 0.2 AND s.Decimals + s.Integers >= 0.8 THEN N'Number'
            WHEN s.Integers + s.Codes + s.Phones + s.Dates >= 0.6 THEN N'Code'
            WHEN s.Addresses >= 0.6 THEN N'Address'
            WHEN s.SingleWords + s.Codes + s.Integers >= 0.4 THEN N'Name'
            ELSE N'Text'
        END
    FROM #er_Property AS p
    JOIN Share AS s ON s.PredicateId = p.PredicateId;

    UPDATE #er_Property SET Comparison = ComparisonOption WHERE ComparisonOption IS NOT NULL;
END;
