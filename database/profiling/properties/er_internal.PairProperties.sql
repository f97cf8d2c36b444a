-- Merges the groups in the caller's #er_Property, best mutual #er_Affinity first, with at most one property of a source in each.
CREATE PROCEDURE er_internal.PairProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_GroupMerge (GroupNumber int NOT NULL, OtherGroup int NOT NULL);

    WHILE 1 = 1
    BEGIN
        TRUNCATE TABLE #er_GroupMerge;

        -- What sure pairs share outweighs what the columns' values have in common at large.
        -- Equal names only decide between columns whose values cannot, such as two phone numbers. Dates of birth belong together
        -- even when the sources cover different generations.
        WITH Offer AS
        (
            SELECT p.GroupNumber, o.GroupNumber AS OtherGroup,
                MAX(shared.Agreement + 0.8 * a.Words + 0.2 * a.Shapes + CASE WHEN LOWER(p.Name) = LOWER(o.Name) THEN 0.05 ELSE 0 END
                    + CASE WHEN p.Meaning = o.Meaning AND p.Meaning = N'BirthDate' THEN 0.5 ELSE 0 END) AS Affinity
            FROM #er_Affinity AS a
            JOIN #er_Property AS p ON p.PredicateId = a.PredicateId
            JOIN #er_Property AS o ON o.PredicateId = a.OtherId
            JOIN #er_Affinity AS back ON back.PredicateId = a.OtherId AND back.OtherId = a.PredicateId
            CROSS APPLY (SELECT IIF(a.IsSure = 0, 0e0, IIF(a.Contained < back.Contained, a.Contained, back.Contained)) AS Agreement) AS shared
            WHERE a.IsPart = 0
                AND back.IsPart = 0
                -- Words that matches never share belong to two things, however alike the columns look.
                AND (a.IsSure = 0 OR a.Contained + back.Contained >= 0.1 OR LOWER(p.Name) = LOWER(o.Name)
                    OR p.Comparison NOT IN (N'Name', N'Text', N'Address') OR o.Comparison NOT IN (N'Name', N'Text', N'Address') OR p.Meaning = N'Sex')
                AND p.AttributeOption IS NULL
                AND o.AttributeOption IS NULL
                AND (p.Reason IS NULL AND o.Reason IS NULL OR LOWER(p.Name) = LOWER(o.Name))
                AND (shared.Agreement >= 0.3
                    OR a.Words >= 0.1
                    OR a.Shapes >= 0.5 AND a.Words >= 0.02
                    OR LOWER(p.Name) = LOWER(o.Name) AND (a.Shapes >= 0.5 OR p.Comparison = o.Comparison)
                    OR p.Meaning = o.Meaning AND p.Meaning <> N'Other' AND a.Shapes >= 0.5 AND p.Meaning <> N'Identifier'
                    OR a.Shapes >= 0.5 AND p.Comparison = o.Comparison AND p.Comparison IN (N'Date', N'Phone', N'Email'))
            GROUP BY p.GroupNumber, o.GroupNumber
        ),
        Clash AS
        (
            SELECT DISTINCT p.GroupNumber, o.GroupNumber AS OtherGroup FROM #er_Property AS p JOIN #er_Property AS o ON o.SourceId = p.SourceId
            WHERE p.GroupNumber IN (SELECT GroupNumber FROM Offer) AND o.GroupNumber IN (SELECT GroupNumber FROM Offer)
        ),
        Ranked AS
        (
            SELECT
                f.GroupNumber,
                f.OtherGroup,
                ROW_NUMBER() OVER (PARTITION BY f.GroupNumber ORDER BY f.Affinity DESC, f.OtherGroup) AS Place,
                ROW_NUMBER() OVER (PARTITION BY f.OtherGroup ORDER BY f.Affinity DESC, f.GroupNumber) AS OtherPlace
            FROM Offer AS f
            WHERE NOT EXISTS (SELECT 1 FROM Clash AS c WHERE c.GroupNumber = f.GroupNumber AND c.OtherGroup = f.OtherGroup)
        )
        INSERT #er_GroupMerge (GroupNumber, OtherGroup)
        SELECT GroupNumber, OtherGroup FROM Ranked WHERE Place = 1 AND OtherPlace = 1 AND GroupNumber < OtherGroup;

        IF @@ROWCOUNT = 0
            BREAK;

        UPDATE p SET GroupNumber = m.GroupNumber FROM #er_Property AS p JOIN #er_GroupMerge AS m ON m.OtherGroup = p.GroupNumber;
    END;
END;
