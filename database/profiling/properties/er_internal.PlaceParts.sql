-- Says how each part in the caller's #er_Property is compared with its whole. Parts that make up most of it, or that say which person
-- or house it is, join its group and are compared with it together. Any other is looked for in it, and is equal if it is there.
CREATE PROCEDURE er_internal.PlaceParts
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Columns that equal each other go to one whole, unless one of their sources has that whole as well.
    WITH Offer AS
    (
        SELECT p.GroupNumber, o.GroupNumber AS WholeNumber,
            ROW_NUMBER() OVER (PARTITION BY p.GroupNumber ORDER BY ROUND(a.Contained, 1) DESC, a.Words DESC, o.Number) AS Place
        FROM #er_Affinity AS a
        JOIN #er_Property AS p ON p.PredicateId = a.PredicateId
        JOIN #er_Property AS o ON o.PredicateId = a.OtherId
        WHERE a.IsPart = 1
            AND NOT EXISTS
            (
                SELECT 1
                FROM #er_Property AS mate
                JOIN #er_Property AS whole ON whole.SourceId = mate.SourceId
                WHERE mate.GroupNumber = p.GroupNumber AND whole.GroupNumber = o.GroupNumber
            )
    )
    UPDATE p
    SET EqualNumber = p.GroupNumber, WholeNumber = f.WholeNumber
    FROM #er_Property AS p
    JOIN Offer AS f ON f.GroupNumber = p.GroupNumber AND f.Place = 1
    WHERE f.GroupNumber NOT IN (SELECT WholeNumber FROM Offer WHERE Place = 1);

    IF @@ROWCOUNT = 0
        RETURN;

    WITH Supplied AS
    (
        SELECT p.SourceId, p.WholeNumber,
            IIF(p.Meaning IN (N'GivenName', N'Address') OR p.Comparison NOT IN (N'Name', N'Text', N'Code'), 1e0, MAX(COALESCE(a.Contained, 0e0))) AS Share
        FROM #er_Property AS p
        JOIN #er_Property AS whole ON whole.GroupNumber = p.WholeNumber
        LEFT JOIN #er_Affinity AS a ON a.PredicateId = whole.PredicateId AND a.OtherId = p.PredicateId
        GROUP BY p.PredicateId, p.SourceId, p.WholeNumber, p.Meaning, p.Comparison
    )
    UPDATE p
    SET GroupNumber = IIF(s.Share >= 0.6, p.WholeNumber, p.GroupNumber),
        IsPart = IIF(s.Share >= 0.6, 1, 0),
        Comparison = IIF(p.Comparison = N'Text', N'Name', p.Comparison)
    FROM #er_Property AS p
    JOIN (SELECT SourceId, WholeNumber, SUM(Share) AS Share FROM Supplied GROUP BY SourceId, WholeNumber) AS s
        ON s.SourceId = p.SourceId AND s.WholeNumber = p.WholeNumber;
END;
