-- Fills the caller's #er_Use from its #er_Property, with what the columns' names and the option Usage say.
CREATE PROCEDURE er_internal.GatherUses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A hint may start or end a word of the name, as in PaidOn and vendorname. "City name" is a city, so the strongest wins.
    WITH Hinted AS
    (
        SELECT p.GroupNumber, h.Usage, ROW_NUMBER() OVER (PARTITION BY p.GroupNumber ORDER BY h.Strength DESC, h.Usage) AS Place
        FROM
        (
            SELECT GroupNumber, CONCAT(N' ', er_internal.ColumnWords(Name), N' ') COLLATE Latin1_General_100_BIN2 AS Name FROM #er_Property WHERE Reason IS NULL
        ) AS p
        CROSS JOIN er_internal.UsageHint AS h
        WHERE CHARINDEX(N' ' + h.Word + N' ', p.Name) > 0
            OR (LEN(h.Word) >= 4 AND h.Usage <> N'Staff' AND CHARINDEX(N' ' + h.Word, p.Name) + CHARINDEX(h.Word + N' ', p.Name) > 0)
    )
    INSERT #er_Use
        (GroupNumber, Hint, Chosen, Usage, Comparison, Meaning, IsMeaningStated, IsPersonName, MayDescribe, Sources, Coverage, Discriminability, Variety, Words)
    SELECT
        p.GroupNumber, MIN(h.Usage), MIN(NULLIF(o.Value, N'Auto')), MIN(NULLIF(o.Value, N'Auto')), MIN(p.Comparison),
        COALESCE(NULLIF(MAX(IIF(p.IsPart = 0, p.Meaning, N'')), N''), MIN(p.Meaning)), MAX(CAST(p.IsMeaningStated AS int)),
        MAX(IIF(p.Meaning IN (N'GivenName', N'Surname', N'FullName'), 1, 0)),
        MIN(IIF(s.Kind = N'Table' AND COALESCE(p.RoleOption, p.ComparisonOption, p.AttributeOption) IS NULL, 1, 0)),
        -- A part that is looked for in a text is also in the source that has the text.
        COUNT(DISTINCT p.SourceId) + MAX(IIF(p.WholeNumber <> p.GroupNumber, 1, 0)),
        MAX(p.Coverage),
        COALESCE(MAX(1e0 * p.DistinctValues / NULLIF(p.ValueCount, 0)), 0),
        MAX(LOG(1 + p.DistinctValues) / LOG(2 + p.SampleRecords)), MAX(p.AverageWords)
    FROM #er_Property AS p
    JOIN er_internal.Source AS s ON s.SourceId = p.SourceId
    CROSS APPLY er_internal.OptionValue(@JobId, N'Usage', p.SourceId, p.Name) AS o
    LEFT JOIN Hinted AS h ON h.GroupNumber = p.GroupNumber AND h.Place = 1
    WHERE p.Reason IS NULL
    GROUP BY p.GroupNumber;
END;
