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

    WITH Parts AS
    (
        SELECT
            t.RecordKey, part.WholeId, part.IsPoint, MAX(IIF(part.Place = 1, v.ValueId, NULL)) AS FirstValueId,
            MAX(IIF(part.Place = 1, LEFT(v.Text, 20), NULL)) AS First,
            MAX(IIF(part.Place = 2, LEFT(v.Text, 20), NULL)) AS Second,
            MAX(IIF(part.Place = 3, LEFT(v.Text, 20), NULL)) AS Third
        FROM er_internal.SplitParts(@JobId) AS part
        JOIN #er_RawValue AS v ON v.PredicateId = part.PredicateId
        JOIN #er_RawTriple AS t ON t.ValueId = v.ValueId
        GROUP BY t.RecordKey, part.WholeId, part.IsPoint
    )
    INSERT #er_JoinedValue (RecordKey, PredicateId, FirstValueId, ValueId, Text)
    SELECT p.RecordKey, p.WholeId, p.FirstValueId, -DENSE_RANK() OVER (ORDER BY p.WholeId, whole.Text), whole.Text
    FROM Parts AS p
    CROSS APPLY er_internal.WholeValue(p.IsPoint, p.First, p.Second, p.Third) AS whole;

    INSERT #er_RawValue (ValueId, PredicateId, Text) SELECT DISTINCT ValueId, PredicateId, Text FROM #er_JoinedValue;

    UPDATE t SET ValueId = d.ValueId FROM #er_RawTriple AS t JOIN #er_JoinedValue AS d ON d.RecordKey = t.RecordKey AND d.FirstValueId = t.ValueId;
END;
