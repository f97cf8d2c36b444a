-- Marks in the caller's #er_Use what names the thing: the fullest, most varied short text, helped by its column's name.
CREATE PROCEDURE er_internal.FindNamingProperties
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF EXISTS (SELECT 1 FROM #er_Use WHERE Chosen = N'Names')
        RETURN;

    WITH Merited AS
    (
        SELECT
            GroupNumber, Hint, IsPersonName, Sources, Coverage, Discriminability, Words,
            Variety * SQRT(Coverage)
                + CASE Hint WHEN N'Names' THEN 0.35 WHEN N'Prose' THEN -0.15 WHEN N'Identifies' THEN -0.2 WHEN N'Describes' THEN -0.3 ELSE 0 END
                + IIF(IsPersonName = 1 AND Hint IS NULL, 0.3, 0)
                - IIF(Words > 25, 0.5, 0)
                - IIF(Comparison = N'Address', 0.25, 0)
                - 0.02 * LOG(GroupNumber) AS Merit
        FROM #er_Use
        WHERE Chosen IS NULL AND Comparison IN (N'Text', N'Name', N'Address')
    ),
    Best AS
    (
        SELECT TOP (1) GroupNumber, IsPersonName, Sources, Coverage, Merit FROM Merited ORDER BY Sources DESC, Merit DESC, GroupNumber
    )
    -- A person's name may come in parts. A table of several kinds of thing has a column for each kind, seldom filled together.
    UPDATE u
    SET Usage = N'Names'
    FROM #er_Use AS u
    JOIN Merited AS m ON m.GroupNumber = u.GroupNumber
    CROSS JOIN Best AS b
    WHERE m.GroupNumber = b.GroupNumber
        OR (m.IsPersonName = 1 AND b.IsPersonName = 1)
        OR (m.Sources = b.Sources AND b.Coverage < 0.9 AND m.Coverage + b.Coverage <= 1.25 AND m.Words <= 12 AND m.Merit >= 0.7 * b.Merit);
END;
