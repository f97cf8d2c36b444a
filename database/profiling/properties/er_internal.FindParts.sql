-- Marks in the caller's #er_Affinity each property that is a part of another source's text, as a surname is of a full name.
CREATE PROCEDURE er_internal.FindParts
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WordsOfProse float = 12;

    -- Most of the part's words are in the whole, and supply a fair share of it. One shorter text alone is rather another wording
    -- of the same, unless it is known what the whole is made of.
    WITH Inside AS
    (
        SELECT
            a.PredicateId, a.OtherId, o.Meaning,
            COUNT(*) OVER (PARTITION BY a.OtherId, p.SourceId) AS Parts,
            MAX(IIF(p.Meaning IN (N'GivenName', N'Surname', N'Address'), 1, 0)) OVER (PARTITION BY a.OtherId) AS HasKnownPart
        FROM #er_Affinity AS a
        JOIN #er_Property AS p ON p.PredicateId = a.PredicateId
        JOIN #er_Property AS o ON o.PredicateId = a.OtherId
        JOIN #er_Affinity AS back ON back.PredicateId = a.OtherId AND back.OtherId = a.PredicateId
        WHERE COALESCE(p.Reason, o.Reason, p.AttributeOption, p.ComparisonOption) IS NULL
            AND p.Comparison <> N'Point'
            AND o.Comparison IN (N'Text', N'Address')
            AND o.AverageWords <= @WordsOfProse
            AND (o.AverageWords >= 1.4 * p.AverageWords OR (o.Meaning = N'FullName' AND p.Meaning IN (N'GivenName', N'Surname')))
            AND a.Contained >= 0.4
            AND back.Contained BETWEEN 0.02 AND 0.8
    )
    UPDATE a
    SET IsPart = 1
    FROM #er_Affinity AS a
    JOIN Inside AS i ON i.PredicateId = a.PredicateId AND i.OtherId = a.OtherId
    WHERE i.Parts > 1 OR i.HasKnownPart = 1 OR i.Meaning IN (N'FullName', N'Address');
END;
