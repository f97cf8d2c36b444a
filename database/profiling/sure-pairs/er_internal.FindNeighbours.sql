-- Fills the caller's #er_Neighbour with each record's nearest few in each source, by its #er_BagWord.
CREATE PROCEDURE er_internal.FindNeighbours
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A record meets the others with one of its rare words, or with one of its few rarest if those are not too common.
    DECLARE @Rare int = 10, @Rarest int = 2, @TooCommon int = 60, @Nearest int = 5;
    DECLARE @Bags float = (SELECT COUNT(*) FROM #er_Bag WHERE RecordKey = OriginalKey);

    CREATE TABLE #er_MetPair (LeftKey int NOT NULL, RightKey int NOT NULL);
    CREATE TABLE #er_BagLength (RecordKey int NOT NULL PRIMARY KEY, Length float NOT NULL);

    INSERT #er_BagLength (RecordKey, Length) SELECT RecordKey, SQRT(SUM(Weight)) FROM #er_BagWord GROUP BY RecordKey;

    WITH Shared AS
    (
        SELECT RecordKey, Word, Records, Weight, ROW_NUMBER() OVER (PARTITION BY RecordKey ORDER BY Records, Word) AS Place
        FROM #er_BagWord
        WHERE Records BETWEEN 2 AND @TooCommon AND Weight > 0
    ),
    Met AS
    (
        SELECT a.RecordKey, b.RecordKey AS OtherKey, SUM(a.Weight) AS Weight
        FROM Shared AS a
        JOIN #er_BagWord AS b ON b.Word = a.Word AND b.RecordKey <> a.RecordKey
        WHERE (a.Records <= @Rare OR a.Place <= @Rarest) AND b.Records BETWEEN 2 AND @TooCommon
        GROUP BY a.RecordKey, b.RecordKey
    ),
    Ranked AS
    (
        SELECT m.RecordKey, m.OtherKey,
            ROW_NUMBER() OVER (PARTITION BY m.RecordKey, other.SourceId ORDER BY m.Weight / l.Length DESC, other.Signature) AS Place
        FROM Met AS m
        JOIN #er_Bag AS other ON other.RecordKey = m.OtherKey
        JOIN #er_BagLength AS l ON l.RecordKey = m.OtherKey
    )
    INSERT #er_MetPair (LeftKey, RightKey)
    SELECT DISTINCT IIF(RecordKey < OtherKey, RecordKey, OtherKey), IIF(RecordKey < OtherKey, OtherKey, RecordKey) FROM Ranked WHERE Place <= @Nearest;

    -- The pair's own two records do not make a word commoner.
    WITH Product AS
    (
        SELECT p.LeftKey, p.RightKey, SUM(a.Weight) AS Weight, SUM(CAST(16 * LOG(@Bags / ABS(a.Records - 1.5), 2) AS int)) / 16 AS Bits
        FROM #er_MetPair AS p
        JOIN #er_BagWord AS a ON a.RecordKey = p.LeftKey AND a.Records > 1 AND a.Weight > 0
        WHERE EXISTS (SELECT 1 FROM #er_BagWord AS b WHERE b.RecordKey = p.RightKey AND b.Word = a.Word)
        GROUP BY p.LeftKey, p.RightKey
    )
    INSERT #er_Neighbour (LeftKey, RightKey, Likeness, Bits)
    SELECT p.LeftKey, p.RightKey, CAST(0.5 + 1e3 * p.Weight / (a.Length * b.Length) AS int), p.Bits
    FROM Product AS p
    JOIN #er_BagLength AS a ON a.RecordKey = p.LeftKey
    JOIN #er_BagLength AS b ON b.RecordKey = p.RightKey;
END;
