-- Gives each record of the caller's #er_RawTriple that has all the parts of a split date or point the whole in place of its year or latitude.
-- The wholes go into its #er_RawValue with negative ids, since no source holds them.
CREATE PROCEDURE er_internal.JoinSplitValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_JoinedValue
    (
        RecordKey int NOT NULL,
        PredicateId int NOT NULL,
        FirstValueId bigint NOT NULL,
        ValueId bigint NOT NULL,
        Text nvarchar(100) COLLATE Latin1_General_100_BIN2 NOT NULL
    );

    WITH Joined AS
    (
        SELECT
            t.RecordKey,
            f.PredicateId,
            MAX(IIF(part.Place = 1, v.ValueId, NULL)) AS FirstValueId,
            CONCAT_WS(MAX(IIF(f.LongitudeId IS NULL, N'-', N';')),
                MAX(IIF(part.Place = 1, LEFT(v.Text, 20), NULL)),
                MAX(IIF(part.Place = 2, LEFT(v.Text, 20), NULL)),
                MAX(IIF(part.Place = 3, LEFT(v.Text, 20), NULL))) AS Text
        FROM er_internal.PropertyProfile AS f
        CROSS APPLY (VALUES (1, f.PredicateId), (2, COALESCE(f.MonthId, f.LongitudeId)), (3, f.DayId)) AS part (Place, PredicateId)
        JOIN #er_RawValue AS v ON v.PredicateId = part.PredicateId
        JOIN #er_RawTriple AS t ON t.ValueId = v.ValueId
        WHERE f.JobId = @JobId AND COALESCE(f.MonthId, f.LongitudeId) IS NOT NULL
        GROUP BY t.RecordKey, f.PredicateId
        HAVING COUNT(DISTINCT part.Place) = MAX(IIF(f.LongitudeId IS NULL, 3, 2))
    )
    INSERT #er_JoinedValue (RecordKey, PredicateId, FirstValueId, ValueId, Text)
    SELECT RecordKey, PredicateId, FirstValueId, -DENSE_RANK() OVER (ORDER BY PredicateId, Text), Text FROM Joined;

    INSERT #er_RawValue (ValueId, PredicateId, Text) SELECT DISTINCT ValueId, PredicateId, Text FROM #er_JoinedValue;

    UPDATE t SET ValueId = d.ValueId FROM #er_RawTriple AS t JOIN #er_JoinedValue AS d ON d.RecordKey = t.RecordKey AND d.FirstValueId = t.ValueId;
END;
