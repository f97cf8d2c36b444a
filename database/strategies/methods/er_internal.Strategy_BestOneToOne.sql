-- Greedy assignment: pairs are taken from the highest score down, each ruling out its rivals. Ties go by the records'
-- fingerprints, then their keys. A round takes every pair that comes first at both its ends, which gives the same result.
CREATE PROCEDURE er_internal.Strategy_BestOneToOne
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_OpenEnd (Turn bigint NOT NULL, RecordKey int NOT NULL, OtherSourceId int NOT NULL, PRIMARY KEY (Turn, RecordKey));
    CREATE TABLE #er_TakenPair (Turn bigint NOT NULL PRIMARY KEY);

    SELECT
        p.LeftKey, p.RightKey,
        ROW_NUMBER() OVER (ORDER BY
            p.Score DESC,
            CASE WHEN l.Fingerprint < r.Fingerprint THEN l.Fingerprint ELSE r.Fingerprint END,
            CASE WHEN l.Fingerprint < r.Fingerprint THEN r.Fingerprint ELSE l.Fingerprint END,
            p.LeftKey, p.RightKey) AS Turn
    INTO #er_RankedPair
    FROM er_internal.KeptPair AS p
    JOIN er_internal.JobRecord AS l ON l.JobId = p.JobId AND l.RecordKey = p.LeftKey
    JOIN er_internal.JobRecord AS r ON r.JobId = p.JobId AND r.RecordKey = p.RightKey
    WHERE p.JobId = @JobId;

    INSERT #er_OpenEnd (Turn, RecordKey, OtherSourceId)
    SELECT p.Turn, e.RecordKey, e.OtherSourceId
    FROM #er_RankedPair AS p
    JOIN er_internal.KeptPairEnd AS e ON e.JobId = @JobId AND e.LeftKey = p.LeftKey AND e.RightKey = p.RightKey;

    WHILE EXISTS (SELECT 1 FROM #er_OpenEnd)
    BEGIN
        INSERT #er_TakenPair (Turn)
        SELECT best.Turn
        FROM (SELECT MIN(Turn) AS Turn FROM #er_OpenEnd GROUP BY RecordKey, OtherSourceId) AS best
        GROUP BY best.Turn
        HAVING COUNT(*) = 2;

        DELETE #er_OpenEnd
        WHERE Turn IN
        (
            SELECT rival.Turn
            FROM #er_TakenPair AS t
            JOIN #er_OpenEnd AS taken ON taken.Turn = t.Turn
            JOIN #er_OpenEnd AS rival ON rival.RecordKey = taken.RecordKey AND rival.OtherSourceId = taken.OtherSourceId
        );
    END;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT @JobId, p.LeftKey, p.RightKey, N'BestOneToOne'
    FROM #er_RankedPair AS p
    WHERE NOT EXISTS (SELECT 1 FROM #er_TakenPair AS t WHERE t.Turn = p.Turn);
END;
