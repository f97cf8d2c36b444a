-- Fills the caller's #er_TrueEntity with the connected components of its #er_TruePair, each named by its least key.
-- Each component hooks onto its least neighbour and the pointers then jump to their roots, so a long chain takes few rounds.
CREATE PROCEDURE er_internal.CloseTruth
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Hook (EntityKey int NOT NULL PRIMARY KEY, OntoKey int NOT NULL);

    INSERT #er_TrueEntity (RecordKey, EntityKey)
    SELECT LeftKey, LeftKey FROM #er_TruePair UNION SELECT RightKey, RightKey FROM #er_TruePair;

    DECLARE @Jumped int;

    WHILE 1 = 1
    BEGIN
        INSERT #er_Hook (EntityKey, OntoKey)
        SELECT ends.Higher, MIN(ends.Lower)
        FROM
        (
            SELECT
                CASE WHEN l.EntityKey > r.EntityKey THEN l.EntityKey ELSE r.EntityKey END AS Higher,
                CASE WHEN l.EntityKey > r.EntityKey THEN r.EntityKey ELSE l.EntityKey END AS Lower
            FROM #er_TruePair AS t
            JOIN #er_TrueEntity AS l ON l.RecordKey = t.LeftKey
            JOIN #er_TrueEntity AS r ON r.RecordKey = t.RightKey
            WHERE l.EntityKey <> r.EntityKey
        ) AS ends
        GROUP BY ends.Higher;

        IF NOT EXISTS (SELECT 1 FROM #er_Hook)
            BREAK;

        UPDATE e SET EntityKey = h.OntoKey FROM #er_TrueEntity AS e JOIN #er_Hook AS h ON h.EntityKey = e.EntityKey;
        DELETE #er_Hook;

        SET @Jumped = 1;
        WHILE @Jumped > 0
        BEGIN
            UPDATE e
            SET EntityKey = parent.EntityKey
            FROM #er_TrueEntity AS e
            JOIN #er_TrueEntity AS parent ON parent.RecordKey = e.EntityKey
            WHERE parent.EntityKey <> e.EntityKey;

            SET @Jumped = @@ROWCOUNT;
        END;
    END;
END;
