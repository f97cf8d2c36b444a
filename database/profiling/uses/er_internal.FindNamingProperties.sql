-- Marks in the caller's #er_Use what names the thing: the fullest, most varied short text, helped by its column's name,
-- unless the sure pairs show that it names someone or something else.
CREATE PROCEDURE er_internal.FindNamingProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM #er_Use WHERE Chosen = N'Names')
        RETURN;

    DECLARE @Fewest int = 5, @AsByChance float = 0.3, @Usually float = 0.65;

    -- IsPart is 1 for a given name or a surname. Agrees and Differs are both 0 where the sure pairs do not say.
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
            OR (COALESCE(Agreement, 0e0) < @Usually
                AND (Hint = N'Describes' OR (Hint = N'Staff' AND Repeats = 1 AND Meaning NOT IN (N'GivenName', N'Surname')))), 1, 0)
    FROM #er_Use
    WHERE Chosen IS NULL AND Comparison IN (N'Text', N'Name', N'Address');

    IF EXISTS (SELECT 1 FROM #er_NameMerit WHERE Differs = 1)
        EXEC er_internal.DropOthersNames;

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
