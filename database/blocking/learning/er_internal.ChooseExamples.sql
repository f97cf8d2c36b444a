-- Fills the caller's #er_Example with matches to learn from: a sample of its #er_BlockingLabel, or else confident ones.
CREATE PROCEDURE er_internal.ChooseExamples
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MaxExamples int = 2000;

    CREATE TABLE #er_PossibleExample (LeftKey int NOT NULL, RightKey int NOT NULL);

    IF EXISTS (SELECT 1 FROM #er_BlockingLabel)
        INSERT #er_PossibleExample (LeftKey, RightKey) SELECT LeftKey, RightKey FROM #er_BlockingLabel;
    ELSE
        EXEC er_internal.FindConfidentMatches @JobId, @MaxExamples;

    INSERT #er_Example (ExampleId, LeftKey, RightKey)
    SELECT e.ExampleId, e.LeftKey, e.RightKey
    FROM
    (
        SELECT
            p.LeftKey, p.RightKey,
            ROW_NUMBER() OVER (ORDER BY l.Fingerprint / 2 + r.Fingerprint / 2, p.LeftKey, p.RightKey) AS ExampleId
        FROM #er_PossibleExample AS p
        JOIN #er_KeyedRecord AS l ON l.RecordKey = p.LeftKey
        JOIN #er_KeyedRecord AS r ON r.RecordKey = p.RightKey
        WHERE l.Side <> r.Side
    ) AS e
    WHERE e.ExampleId <= @MaxExamples;

    IF NOT EXISTS (SELECT 1 FROM #er_Example)
        EXEC er_internal.Fail 51109, N'Learned has no matches to learn from. Give true pairs as @TruthTable, or use another method.';

    EXEC er_internal.ClearKeys @JobId;
END;
