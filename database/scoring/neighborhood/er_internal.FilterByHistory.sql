-- Song's matching history, set-wise: a record's history is itself and the records that it resembled on the paths compared
-- so far. Closes the rows of the caller's #er_PathPair whose records' histories have too little in common.
CREATE PROCEDURE er_internal.FilterByHistory
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Resembles float = 0.5, @LeastShare float = 0.2;

    SELECT DISTINCT side.RecordKey, side.SeenKey
    INTO #er_History
    FROM #er_PathPair AS p
    CROSS APPLY (VALUES (p.RecordKey, p.OtherKey), (p.OtherKey, p.RecordKey), (p.RecordKey, p.RecordKey), (p.OtherKey, p.OtherKey))
        AS side (RecordKey, SeenKey)
    WHERE p.Weight > 0 AND p.Total >= @Resembles * p.Weight;

    WITH Size AS
    (
        SELECT RecordKey, COUNT(*) AS Seen FROM #er_History GROUP BY RecordKey
    ),
    Common AS
    (
        SELECT p.RecordKey, p.OtherKey, COUNT(b.SeenKey) AS Seen
        FROM #er_PathPair AS p
        JOIN #er_History AS a ON a.RecordKey = p.RecordKey
        LEFT JOIN #er_History AS b ON b.RecordKey = p.OtherKey AND b.SeenKey = a.SeenKey
        WHERE p.IsOpen = 1
        GROUP BY p.RecordKey, p.OtherKey
    )
    UPDATE p
    SET IsOpen = 0
    FROM #er_PathPair AS p
    JOIN Common AS c ON c.RecordKey = p.RecordKey AND c.OtherKey = p.OtherKey
    JOIN Size AS own ON own.RecordKey = p.RecordKey
    JOIN Size AS other ON other.RecordKey = p.OtherKey
    WHERE c.Seen < @LeastShare * IIF(own.Seen < other.Seen, own.Seen, other.Seen);
END;
