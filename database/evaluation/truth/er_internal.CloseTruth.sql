-- Fills the caller's #TrueEntity with the connected components of its #TruePair, each named by its least key.
-- Each component hooks onto its least neighbour and the pointers then jump to their roots, so a long chain takes few rounds.
CREATE PROCEDURE er_internal.CloseTruth
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #Hook (EntityKey int NOT NULL PRIMARY KEY, OntoKey int NOT NULL);

    INSERT #TrueEntity (RecordKey, EntityKey)
    SELECT LeftKey, LeftKey FROM #TruePair UNION SELECT RightKey, RightKey FROM #TruePair;

    DECLARE @Jumped int;

    WHILE 1 = 1
    BEGIN
        INSERT #Hook (EntityKey, OntoKey)
        SELECT ends.Higher, MIN(ends.Lower)
        FROM
        (
            SELECT
                CASE WHEN l.EntityKey > r.EntityKey THEN l.EntityKey ELSE r.EntityKey END AS Higher,
                CASE WHEN l.EntityKey > r.EntityKey THEN r.EntityKey ELSE l.EntityKey END AS Lower
            FROM #TruePair AS t
            JOIN #TrueEntity AS l ON l.RecordKey = t.LeftKey
            JOIN #TrueEntity AS r ON r.RecordKey = t.RightKey
            WHERE l.EntityKey <> r.EntityKey
        ) AS ends
        GROUP BY ends.Higher;

        IF NOT EXISTS (SELECT 1 FROM #Hook)
            BREAK;

        UPDATE e SET EntityKey = h.OntoKey FROM #TrueEntity AS e JOIN #Hook AS h ON h.EntityKey = e.EntityKey;
        DELETE #Hook;

        SET @Jumped = 1;
        WHILE @Jumped > 0
        BEGIN
            UPDATE e
            SET EntityKey = parent.EntityKey
            FROM #TrueEntity AS e
            JOIN #TrueEntity AS parent ON parent.RecordKey = e.EntityKey
            WHERE parent.EntityKey <> e.EntityKey;

            SET @Jumped = @@ROWCOUNT;
        END;
    END;
END;
