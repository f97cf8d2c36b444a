-- Lowers the Pull, in the caller's #er_BagColumn, of the columns whose values many rows have. Such columns come in sets, as a branch's
-- name, street and town do, and would together make every two rows of one branch look alike.
CREATE PROCEDURE er_internal.WeighColumns
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Wide tables have many such columns, and each two are compared, so a part of the sample must do.
    DECLARE @RowsPerValue int = 3, @PullOfRepeating int = 1, @MostRecords int = 1500, @MostColumns int = 30;

    CREATE TABLE #er_BagValue (RecordKey int NOT NULL, PredicateId int NOT NULL, Value bigint NOT NULL);
    CREATE TABLE #er_Repeating (PredicateId int NOT NULL PRIMARY KEY, Place int NOT NULL);

    INSERT #er_BagValue (RecordKey, PredicateId, Value)
    SELECT w.RecordKey, w.PredicateId, SUM(w.Word / 65536)
    FROM #er_ValueWord AS w
    JOIN #er_Bag AS b ON b.RecordKey = w.RecordKey AND b.OriginalKey = b.RecordKey
    GROUP BY w.RecordKey, w.PredicateId;

    INSERT #er_Repeating (PredicateId, Place)
    SELECT PredicateId, ROW_NUMBER() OVER (ORDER BY COUNT(DISTINCT Value) DESC, SUM(Value / 65536), PredicateId)
    FROM #er_BagValue
    GROUP BY PredicateId
    HAVING COUNT(*) >= @RowsPerValue * COUNT(DISTINCT Value);

    IF @@ROWCOUNT = 0
        RETURN;

    -- A column counts for nothing if a more varied one all but fixes its value, as a postcode does the town.
    WITH Held AS
    (
        SELECT v.RecordKey, v.PredicateId, v.Value, r.Place
        FROM #er_BagValue AS v
        JOIN #er_Repeating AS r ON r.PredicateId = v.PredicateId
        JOIN (SELECT TOP (@MostRecords) RecordKey FROM #er_Bag WHERE RecordKey = OriginalKey ORDER BY Signature, SourceId) AS b ON b.RecordKey = v.RecordKey
        WHERE r.Place <= @MostColumns
    ),
    Seen AS
    (
        SELECT a.PredicateId AS ByPredicateId, b.PredicateId, COUNT(*) - 1 AS Repeats, IIF(MIN(b.Value) = MAX(b.Value), 1, 0) AS IsFixed
        FROM Held AS a
        JOIN Held AS b ON b.RecordKey = a.RecordKey
        WHERE IIF(a.Place < b.Place, 1, 0) = 1
        GROUP BY a.PredicateId, b.PredicateId, a.Value
    ),
    Fixed AS
    (
        SELECT PredicateId FROM Seen GROUP BY ByPredicateId, PredicateId HAVING SUM(IsFixed * Repeats) > 0.9 * SUM(Repeats)
    )
    UPDATE c
    SET Pull = IIF(f.PredicateId IS NULL, @PullOfRepeating, 0)
    FROM #er_BagColumn AS c
    JOIN #er_Repeating AS r ON r.PredicateId = c.PredicateId
    LEFT JOIN (SELECT DISTINCT PredicateId FROM Fixed) AS f ON f.PredicateId = c.PredicateId;
END;
