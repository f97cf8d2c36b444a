-- Fills the caller's #CanopySeed from its #KeyedRecord and #SimilarPair. Records take turns in a hashed order, the smallest
-- source first as Kejriwal suggests. Each round seeds every record that no earlier one can still rule out, which gives
-- the same seeds as going one by one.
CREATE PROCEDURE er_internal.ChooseCanopySeeds
    @TightJaccard float,
    @Seed int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #Undecided (RecordKey int NOT NULL PRIMARY KEY, Turn bigint NOT NULL);
    CREATE TABLE #TightPair (EarlierKey int NOT NULL, LaterKey int NOT NULL);

    INSERT #Undecided (RecordKey, Turn)
    SELECT r.RecordKey, ROW_NUMBER() OVER (ORDER BY s.Records, er_internal.MixHash(@Seed, r.Fingerprint), r.RecordKey)
    FROM #KeyedRecord AS r
    JOIN (SELECT SourceId, COUNT(*) AS Records FROM #KeyedRecord GROUP BY SourceId) AS s ON s.SourceId = r.SourceId;

    INSERT #TightPair (EarlierKey, LaterKey)
    SELECT
        CASE WHEN l.Turn < r.Turn THEN p.LeftKey ELSE p.RightKey END,
        CASE WHEN l.Turn < r.Turn THEN p.RightKey ELSE p.LeftKey END
    FROM #SimilarPair AS p
    JOIN #Undecided AS l ON l.RecordKey = p.LeftKey
    JOIN #Undecided AS r ON r.RecordKey = p.RightKey
    WHERE p.Jaccard >= @TightJaccard;

    WHILE EXISTS (SELECT 1 FROM #Undecided)
    BEGIN
        INSERT #CanopySeed (RecordKey, Turn)
        SELECT u.RecordKey, u.Turn
        FROM #Undecided AS u
        WHERE NOT EXISTS (SELECT 1 FROM #TightPair AS p WHERE p.LaterKey = u.RecordKey);

        DELETE #Undecided
        WHERE RecordKey IN
        (
            SELECT RecordKey FROM #CanopySeed
            UNION ALL
            SELECT p.LaterKey FROM #TightPair AS p JOIN #CanopySeed AS s ON s.RecordKey = p.EarlierKey
        );

        DELETE #TightPair
        WHERE EarlierKey NOT IN (SELECT RecordKey FROM #Undecided) OR LaterKey NOT IN (SELECT RecordKey FROM #Undecided);
    END;
END;
