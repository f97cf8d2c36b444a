-- Fills the caller's #er_BagColumn, and its #er_BagSample with a few thousand records. A random sample of a large table would hold
-- hardly any pair, so words are sampled instead, each with the records that share it.
CREATE PROCEDURE er_internal.SampleByRareWords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @SampleSize int = 6000, @MostOfOneWord int = 8;
    DECLARE @Records bigint =
        (SELECT COUNT_BIG(*) FROM er_internal.JobSource AS js JOIN er_internal.Record AS r ON r.SourceId = js.SourceId WHERE js.JobId = @JobId);

    INSERT #er_BagColumn (PredicateId, SourceId)
    SELECT p.PredicateId, p.SourceId
    FROM er_internal.JobSource AS js
    JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
    CROSS APPLY er_internal.RoleOption(@JobId, p.SourceId, p.Name) AS role
    WHERE js.JobId = @JobId AND role.Value <> N'Ignore';

    IF @Records <= @SampleSize
    BEGIN
        INSERT #er_BagSample (RecordKey, SourceId) SELECT RecordKey, SourceId FROM er_internal.JobScope WHERE JobId = @JobId;
        RETURN;
    END;

    CREATE TABLE #er_DrawnValue (ValueId bigint NOT NULL PRIMARY KEY, Word bigint NOT NULL);
    CREATE TABLE #er_DrawnWord (Word bigint NOT NULL, RecordKey int NOT NULL, SourceId int NOT NULL);

    DECLARE @Highest bigint = CAST(9223372036854775807 AS bigint) / (@Records / @SampleSize);

    INSERT #er_DrawnValue (ValueId, Word)
    SELECT v.ValueId, er_internal.LeastWord(LEFT(v.Text, 200))
    FROM #er_BagColumn AS c
    JOIN er_internal.Value AS v ON v.SourceId = c.SourceId AND v.PredicateId = c.PredicateId
    WHERE er_internal.LeastWord(LEFT(v.Text, 200)) < @Highest;

    INSERT #er_DrawnWord (Word, RecordKey, SourceId)
    SELECT DISTINCT v.Word, t.RecordKey, t.SourceId
    FROM er_internal.JobSource AS js
    JOIN er_internal.Triple AS t ON t.SourceId = js.SourceId
    JOIN #er_DrawnValue AS v ON v.ValueId = t.ValueId
    WHERE js.JobId = @JobId;

    -- Words that two sources share take three turns for each of the others'. Common words come last, for tables of large entities.
    WITH Shared AS
    (
        SELECT
            Word, IIF(COUNT(*) > @MostOfOneWord, COUNT(*), 0) AS Crowd, IIF(COUNT(*) > @MostOfOneWord, @MostOfOneWord, COUNT(*)) AS Records,
            IIF(MIN(SourceId) = MAX(SourceId), 3, 1) AS Pace
        FROM #er_DrawnWord
        GROUP BY Word
        HAVING COUNT(*) > 1
    ),
    Queued AS
    (
        SELECT Word, Crowd, Records, Pace * ROW_NUMBER() OVER (PARTITION BY Pace ORDER BY Crowd, Word) AS Turn FROM Shared
    ),
    Taken AS
    (
        SELECT Word, SUM(Records) OVER (ORDER BY Crowd, Turn, Word ROWS UNBOUNDED PRECEDING) AS Records FROM Queued
    ),
    Member AS
    (
        SELECT w.RecordKey, w.SourceId, ROW_NUMBER() OVER (PARTITION BY w.Word ORDER BY er_internal.Hash(r.RecordId), w.SourceId) AS Place
        FROM Taken AS t
        JOIN #er_DrawnWord AS w ON w.Word = t.Word
        JOIN er_internal.Record AS r ON r.RecordKey = w.RecordKey
        WHERE t.Records <= @SampleSize
    )
    INSERT #er_BagSample (RecordKey, SourceId)
    SELECT RecordKey, SourceId FROM Member WHERE Place <= @MostOfOneWord
    UNION
    SELECT r.RecordKey, r.SourceId
    FROM #er_DecidedPair AS d
    CROSS APPLY (VALUES (d.LeftKey), (d.RightKey)) AS side (RecordKey)
    JOIN er_internal.Record AS r ON r.RecordKey = side.RecordKey
    WHERE d.IsSame = 1;
END;
