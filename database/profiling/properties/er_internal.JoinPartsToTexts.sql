-- A property of the caller's #er_Property that another source lacks may be part of a text there, as a surname is of a full name.
CREATE PROCEDURE er_internal.JoinPartsToTexts
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WordsOfProse float = 12;

    -- Most of the part's words are in the whole, and supply a fair share of it. Its own source does not have that whole already.
    WITH Home AS
    (
        SELECT p.PredicateId, o.GroupNumber, ROW_NUMBER() OVER (PARTITION BY p.PredicateId ORDER BY a.Words DESC, o.Number) AS Place
        FROM #er_Affinity AS a
        JOIN #er_Property AS p ON p.PredicateId = a.PredicateId
        JOIN #er_Property AS o ON o.PredicateId = a.OtherId
        JOIN #er_Affinity AS back ON back.PredicateId = a.OtherId AND back.OtherId = a.PredicateId
        WHERE p.Reason IS NULL
            AND o.Reason IS NULL
            AND p.AttributeOption IS NULL
            AND p.ComparisonOption IS NULL
            AND o.Comparison IN (N'Text', N'Address')
            AND o.AverageWords > p.AverageWords
            AND o.AverageWords <= @WordsOfProse
            AND a.Contained >= 0.4
            AND back.Contained >= 0.05
            AND p.Comparison <> N'Point'
            AND NOT EXISTS
            (
                SELECT 1
                FROM #er_Property AS whole
                WHERE whole.GroupNumber = o.GroupNumber AND whole.SourceId = p.SourceId AND whole.AverageWords >= 0.75 * o.AverageWords
                    AND whole.Meaning NOT IN (N'GivenName', N'Surname')
            )
            AND NOT EXISTS (SELECT 1 FROM #er_Property AS mate WHERE mate.GroupNumber = p.GroupNumber AND mate.Number <> p.Number)
    )
    UPDATE p
    SET GroupNumber = h.GroupNumber, IsPart = 1
    FROM #er_Property AS p
    JOIN Home AS h ON h.PredicateId = p.PredicateId AND h.Place = 1;

    -- The part that was paired with the whole text is no more its equal than the others are.
    UPDATE p
    SET IsPart = 1
    FROM #er_Property AS p
    WHERE EXISTS (SELECT 1 FROM #er_Property AS part WHERE part.GroupNumber = p.GroupNumber AND part.SourceId = p.SourceId AND part.IsPart = 1)
        AND EXISTS
        (
            SELECT 1
            FROM #er_Property AS whole
            WHERE whole.GroupNumber = p.GroupNumber AND whole.IsPart = 0
                AND (whole.AverageWords >= 1.5 * p.AverageWords OR (whole.Meaning = N'FullName' AND p.Meaning IN (N'GivenName', N'Surname')))
        );
END;
