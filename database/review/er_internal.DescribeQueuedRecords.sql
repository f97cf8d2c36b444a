-- Writes each record of the caller's #er_QueuedRecord as one line: "name: Ann Lee | city: Leeds", compared properties first.
CREATE PROCEDURE er_internal.DescribeQueuedRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_QueuedValue (Place int NOT NULL, RecordKey int NOT NULL, Text nvarchar(400) COLLATE Latin1_General_100_BIN2 NOT NULL, PRIMARY KEY (Place, RecordKey));

    INSERT #er_QueuedValue (Place, RecordKey, Text)
    SELECT
        ROW_NUMBER() OVER
        (
            PARTITION BY q.RecordKey ORDER BY CASE WHEN pp.Role = N'Match' THEN 0 ELSE 1 END, pp.AttributeId, p.Position, LEFT(v.Text, 200)
        ),
        q.RecordKey,
        CONCAT(RIGHT(p.Name, 100), N': ', LEFT(v.Text, 200))
    FROM #er_QueuedRecord AS q
    JOIN er_internal.Triple AS t ON t.SourceId = q.SourceId AND t.RecordKey = q.RecordKey
    JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
    JOIN er_internal.Predicate AS p ON p.PredicateId = t.PredicateId
    LEFT JOIN er_internal.PropertyProfile AS pp ON pp.JobId = @JobId AND pp.PredicateId = t.PredicateId;

    -- One pass for each place, because STRING_AGG promises no order without WITHIN GROUP.
    DECLARE @Place int = 1, @MostValues int = 30;
    DECLARE @Last int = (SELECT MAX(Place) FROM #er_QueuedValue WHERE Place <= @MostValues);

    WHILE @Place <= @Last
    BEGIN
        UPDATE q
        SET Description = LEFT(CONCAT(q.Description + N' | ', v.Text), 4000)
        FROM #er_QueuedRecord AS q
        JOIN #er_QueuedValue AS v ON v.Place = @Place AND v.RecordKey = q.RecordKey;

        SET @Place += 1;
    END;
END;
