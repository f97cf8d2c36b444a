-- Takes out of the caller's #er_NameMerit the likely names that sure pairs do not share, and so name someone or something else.
CREATE PROCEDURE er_internal.DropOthersNames
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A given name or a surname alone always repeats, so the two are taken together.
    DECLARE @PartsDiffering int =
        (SELECT COUNT(DISTINCT u.Meaning) FROM #er_NameMerit AS m JOIN #er_Use AS u ON u.GroupNumber = m.GroupNumber WHERE m.IsPart + m.Differs = 2);
    DECLARE @PartsRepeat int = 0;

    IF @PartsDiffering = 2
        SELECT @PartsRepeat = IIF(2 * COUNT(DISTINCT Name) <= COUNT(*), 1, 0)
        FROM
        (
            SELECT SUM(er_internal.MixHash(t.ValueId, 0) / 65536) AS Name
            FROM #er_NameMerit AS m
            JOIN #er_Property AS p ON p.GroupNumber = m.GroupNumber
            JOIN #er_SampleTriple AS t ON t.PredicateId = p.PredicateId
            WHERE m.IsPart + m.Differs = 2
            GROUP BY t.RecordKey
        ) AS whole;

    -- Where there are no duplicates, the surest pairs are couples, colleagues and tenants, who differ in the very name. So a name
    -- gives way only to one that is as likely a name, or if it repeats or reads like a note. Half a person's name needs more.
    DELETE m
    FROM #er_NameMerit AS m
    JOIN #er_Use AS u ON u.GroupNumber = m.GroupNumber
    WHERE m.Differs = 1
        AND EXISTS
        (
            SELECT 1
            FROM #er_NameMerit AS r
            JOIN #er_Use AS rival ON rival.GroupNumber = r.GroupNumber
            WHERE r.GroupNumber <> m.GroupNumber
                AND 1 =
                    CASE
                        WHEN u.Hint = N'Describes' THEN IIF(r.Agrees = 1 OR (r.Differs = 0 AND rival.Variety >= 0.6), 1, 0)
                        WHEN r.Agrees = 0 THEN 0
                        WHEN u.IsConfirmed = 1 AND (m.IsPart = 0 OR @PartsDiffering = 2) THEN 1
                        WHEN m.IsPart = 1 AND @PartsDiffering < 2 THEN IIF(rival.Meaning IN (u.Meaning, N'FullName'), u.HasFewWords, 0)
                        WHEN IIF(m.IsPart = 1, @PartsRepeat | u.HasFewWords, u.Repeats) = 1 THEN 1
                        WHEN u.Hint = N'Prose' OR (u.Meaning = N'Other' AND u.Hint IS NULL AND u.Words >= 4.5) THEN 1
                        WHEN rival.Meaning = N'Address' OR rival.Comparison = N'Address' OR r.Merit < m.Merit - 0.4 THEN 0
                        WHEN u.IsPersonName = 1 THEN IIF(rival.IsPersonName = 1 OR (rival.Meaning <> N'Organisation' AND rival.Words >= 3), 1, 0)
                        ELSE IIF(rival.Hint = N'Names' OR (u.Meaning = N'Other' AND COALESCE(u.Hint, N'') <> N'Names'), 1, 0)
                    END
        );
END;
