-- Marks in the caller's #er_Use what names the thing: the fullest, most varied short text, helped by its column's name,
-- unless the sure pairs show that it names someone or something else.
CREATE PROCEDURE er_internal.FindNamingProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM #er_Use WHERE Chosen = N'Names')
        RETURN;

    DECLARE @Fewest int = 5, @AsByChance float = 0.3, @Usually float = 0.65;

    CREATE TABLE #er_NameMerit
    (
        GroupNumber int NOT NULL PRIMARY KEY, Merit float NOT NULL, IsPart int NOT NULL, Agrees int NOT NULL, Differs int NOT NULL
    );

    INSERT #er_NameMerit (GroupNumber, Merit, IsPart, Agrees, Differs)
    SELECT
        GroupNumber,
        Variety * SQRT(Coverage)
            + CASE Hint WHEN N'Names' THEN 0.35 WHEN N'Prose' THEN -0.15 WHEN N'Identifies' THEN -0.2 WHEN N'Describes' THEN -0.3 ELSE 0 END
            + IIF(IsPersonName = 1 AND COALESCE(Hint, N'Staff') = N'Staff', 0.3, 0)
            - IIF(Words > 25, 0.5, 0)
            - IIF(Comparison = N'Address', 0.25, 0)
            - 0.02 * LOG(GroupNumber),
        IIF(Meaning IN (N'GivenName', N'Surname'), 1, 0),
        IIF(Pairs > 0 AND Agreement >= @AsByChance AND Variety >= 0.5, 1, 0),
        IIF((Pairs >= @Fewest AND Agreement < @AsByChance)
            OR (COALESCE(Agreement, 0e0) < @Usually AND (Hint = N'Describes' OR (Hint = N'Staff' AND Repeats = 1 AND Meaning NOT IN (N'GivenName', N'Surname')))), 1, 0)
    FROM #er_Use
    WHERE Chosen IS NULL AND Comparison IN (N'Text', N'Name', N'Address');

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

    -- A person's name may come in parts. A table of several kinds of thing has a column for each kind, seldom filled together.
    WITH Candidate AS
    (
        SELECT u.GroupNumber, u.IsPersonName, u.Sources, u.Coverage, u.Words, m.Merit
        FROM #er_NameMerit AS m
        JOIN #er_Use AS u ON u.GroupNumber = m.GroupNumber
    ),
    Best AS
    (
        SELECT TOP (1) GroupNumber, IsPersonName, Sources, Coverage, Merit FROM Candidate ORDER BY Sources DESC, Merit DESC, GroupNumber
    )
    UPDATE u
    SET Usage = N'Names'
    FROM #er_Use AS u
    JOIN Candidate AS c ON c.GroupNumber = u.GroupNumber
    CROSS JOIN Best AS b
    WHERE c.GroupNumber = b.GroupNumber
        OR (c.IsPersonName = 1 AND b.IsPersonName = 1 AND (c.Sources > 1 OR b.Sources = 1))
        OR (c.Sources = b.Sources AND b.Coverage < 0.9 AND c.Coverage + b.Coverage <= 1.25 AND c.Words <= 12 AND c.Merit >= 0.7 * b.Merit);
END;
