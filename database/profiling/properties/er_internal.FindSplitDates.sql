-- Finds in the caller's #er_Property a day, a month and a year that are one date. The year then stands for all three,
-- since one slip in a date often changes several parts, and they would count against a match once each.
CREATE PROCEDURE er_internal.FindSplitDates
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_DatePart (PredicateId int NOT NULL, SourceId int NOT NULL, Number int NOT NULL, Part nvarchar(5) COLLATE Latin1_General_100_BIN2 NULL);
    CREATE TABLE #er_SplitDate (YearId int NOT NULL, MonthId int NOT NULL, DayId int NOT NULL);

    -- A month may be a name, so it is tried in a date.
    WITH Parsed AS
    (
        SELECT
            p.PredicateId, p.SourceId, p.Number, v.Records,
            TRY_CAST(v.Clean AS int) AS Whole,
            TRY_CAST(er_internal.CleanValue(CONCAT(N'2000-', v.Clean, N'-28'), N'Date') AS int) AS Tried
        FROM #er_Property AS p
        JOIN er_internal.Source AS s ON s.SourceId = p.SourceId AND s.Kind = N'Table'
        JOIN #er_SampleValue AS v ON v.PredicateId = p.PredicateId
        WHERE p.Reason IS NULL AND p.DistinctValues <= 1000 AND COALESCE(p.RoleOption, p.ComparisonOption, p.AttributeOption) IS NULL
    )
    INSERT #er_DatePart (PredicateId, SourceId, Number, Part)
    SELECT PredicateId, SourceId, Number,
        CASE
            WHEN SUM(IIF(Whole BETWEEN 1000 AND 2100, Records, 0)) >= 0.85 * SUM(Records) THEN N'Year'
            WHEN SUM(IIF(Tried BETWEEN 20000128 AND 20001228, Records, 0)) >= 0.85 * SUM(Records)
                AND COUNT(DISTINCT IIF(Tried BETWEEN 20000128 AND 20001228, Tried, NULL)) >= 10 THEN N'Month'
            WHEN SUM(IIF(Whole BETWEEN 1 AND 31, Records, 0)) >= 0.85 * SUM(Records)
                AND COUNT(DISTINCT IIF(Whole BETWEEN 13 AND 31, Whole, NULL)) >= 12 THEN N'Day'
        END
    FROM Parsed
    GROUP BY PredicateId, SourceId, Number;

    IF NOT EXISTS (SELECT 1 FROM #er_DatePart WHERE Part = N'Month')
        RETURN;

    -- Where a table has several such dates, the parts of each lie together.
    WITH Trio AS
    (
        SELECT y.PredicateId AS YearId, m.PredicateId AS MonthId, d.PredicateId AS DayId,
            ROW_NUMBER() OVER
            (
                ORDER BY ABS(y.Number - m.Number) + ABS(m.Number - d.Number) + ABS(d.Number - y.Number), y.Number + m.Number + d.Number, y.Number, m.Number
            ) AS Place
        FROM #er_DatePart AS y
        JOIN #er_DatePart AS m ON m.SourceId = y.SourceId AND m.Part = N'Month'
        JOIN #er_DatePart AS d ON d.SourceId = y.SourceId AND d.Part = N'Day'
        WHERE y.Part = N'Year'
    ),
    Ranked AS
    (
        SELECT YearId, MonthId, DayId, Place, MIN(Place) OVER (PARTITION BY YearId) AS OfYear, MIN(Place) OVER (PARTITION BY DayId) AS OfDay,
            MIN(Place) OVER (PARTITION BY MonthId) AS OfMonth
        FROM Trio
    )
    INSERT #er_SplitDate (YearId, MonthId, DayId)
    SELECT YearId, MonthId, DayId FROM Ranked WHERE Place = OfYear AND Place = OfMonth AND Place = OfDay;

    UPDATE p
    SET Comparison = N'Date', MonthId = s.MonthId, DayId = s.DayId,
        Meaning = IIF(p.Hint = N'BirthDate' AND p.MeaningOption IS NULL, p.Hint, p.Meaning),
        IsMeaningStated = IIF(p.Hint = N'BirthDate', 1, p.IsMeaningStated)
    FROM #er_Property AS p
    JOIN #er_SplitDate AS s ON s.YearId = p.PredicateId;

    UPDATE p
    SET Reason = CONCAT(N'It counts as part of the date in ', y.Name, N', not on its own.')
    FROM #er_Property AS p
    JOIN #er_Property AS y ON p.PredicateId IN (y.MonthId, y.DayId);
END;
