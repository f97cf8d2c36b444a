-- Adds to the caller's #er_Context a path for each two of a source's commonest weak paths, where together they tell records apart
-- clearly better than either does (Song). Its value is the two values, and its weight their joint discriminability.
CREATE PROCEDURE er_internal.CombineWeakProperties
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Weak float = 0.5, @MostPaths int = 4, @LeastGain float = 1.5;

    SELECT r.SourceId, c.RecordKey, c.Path, LEFT(MIN(c.Text), 100) AS Text, MAX(c.Factor) AS Factor
    INTO #er_PlainValue
    FROM #er_Context AS c
    JOIN er_internal.JobRecord AS r ON r.JobId = @JobId AND r.RecordKey = c.RecordKey
    WHERE c.IsOfRecord = 0
    GROUP BY r.SourceId, c.RecordKey, c.Path;

    WITH Weak AS
    (
        SELECT
            SourceId, Path, 1e0 * COUNT(DISTINCT Text) / COUNT(*) AS Discriminability,
            ROW_NUMBER() OVER (PARTITION BY SourceId ORDER BY COUNT(*) DESC, Path) AS Place
        FROM #er_PlainValue
        GROUP BY SourceId, Path
        HAVING COUNT(DISTINCT Text) BETWEEN 2 AND @Weak * COUNT(*)
    ),
    WeakValue AS
    (
        SELECT v.SourceId, v.RecordKey, v.Path, v.Text, v.Factor, w.Discriminability
        FROM #er_PlainValue AS v
        JOIN Weak AS w ON w.SourceId = v.SourceId AND w.Path = v.Path
        WHERE w.Place <= @MostPaths
    )
    SELECT
        a.SourceId, a.RecordKey, LEFT(a.Path, 390) + N'+' + LEFT(b.Path, 390) AS Path, a.Text + N' ' + b.Text AS Text,
        a.Factor * b.Factor AS Factor,
        IIF(a.Discriminability > b.Discriminability, a.Discriminability, b.Discriminability) AS Alone
    INTO #er_JointValue
    FROM WeakValue AS a
    JOIN WeakValue AS b ON b.RecordKey = a.RecordKey AND b.Path > a.Path;

    INSERT #er_Context (RecordKey, Path, PredicateId, Text, IsCode, Depth, Weight, Factor, IsOfRecord)
    SELECT v.RecordKey, v.Path, 0, v.Text, 0, 0, joint.Discriminability * v.Factor, v.Factor, 0
    FROM #er_JointValue AS v
    JOIN
    (
        SELECT SourceId, Path, 1e0 * COUNT(DISTINCT Text) / COUNT(*) AS Discriminability FROM #er_JointValue GROUP BY SourceId, Path
    ) AS joint ON joint.SourceId = v.SourceId AND joint.Path = v.Path
    WHERE joint.Discriminability >= @LeastGain * v.Alone;
END;
