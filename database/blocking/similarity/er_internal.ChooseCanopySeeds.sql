-- Fills the caller's #er_CanopySeed from its #er_KeyedRecord and #er_SimilarPair. Records take turns in a hashed order, the smallest
-- source first as Kejriwal suggests. Each round seeds every record that no earlier one can still rule out, which gives
-- the same seeds as going one by one.
CREATE PROCEDURE er_internal.ChooseCanopySeeds
    @TightJaccard float,
    @Seed int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Undecided (RecordKey int NOT NULL PRIMARY KEY, Turn bigint NOT NULL);
    CREATE TABLE #er_TightPair (EarlierKey int NOT NULL, LaterKey int NOT NULL);

    INSERT #er_Undecided (RecordKey, Turn)
    SELECT r.RecordKey, ROW_NUMBER() OVER (ORDER BY s.Records, er_internal.MixHash(@Seed, r.Fingerprint), r.RecordKey)
    FROM #er_KeyedRecord AS r
    JOIN (SELECT SourceId, COUNT(*) AS Records FROM #er_KeyedRecord GROUP BY SourceId) AS s ON s.SourceId = r.SourceId;

    INSERT #er_TightPair (EarlierKey, LaterKey)
    SELECT
        CASE WHEN l.Turn < r.Turn THEN p.LeftKey ELSE p.RightKey END,
        CASE WHEN l.Turn < r.Turn THEN p.RightKey ELSE p.LeftKey END
    FROM #er_SimilarPair AS p
    JOIN #er_Undecided AS l ON l.RecordKey = p.LeftKey
    JOIN #er_Undecided AS r ON r.RecordKey = p.RightKey
    WHERE p.Jaccard >= @TightJaccard;

    WHILE EXISTS (SELECT 1 FROM #er_Undecided)
    BEGIN
        INSERT #er_CanopySeed (RecordKey, Turn)
        SELECT u.RecordKey, u.Turn
        FROM #er_Undecided AS u
        WHERE NOT EXISTS (SELECT 1 FROM #er_TightPair AS p WHERE p.LaterKey = u.RecordKey);

        DELETE #er_Undecided
        WHERE RecordKey IN
        (
            SELECT RecordKey FROM #er_CanopySeed
            UNION ALL
            SELECT p.LaterKey FROM #er_TightPair AS p JOIN #er_CanopySeed AS s ON s.RecordKey = p.EarlierKey
        );

        DELETE #er_TightPair
        WHERE EarlierKey NOT IN (SELECT RecordKey FROM #er_Undecided) OR LaterKey NOT IN (SELECT RecordKey FROM #er_Undecided);
    END;
END;
