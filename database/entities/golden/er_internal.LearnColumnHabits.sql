-- Counts the values of the caller's #er_SurvivalRule, and their words and manners of spelling in each source's first records.
CREATE PROCEDURE er_internal.LearnColumnHabits
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Manners are few, and show in fewer records than words do.
    DECLARE @RecordsForWords int = 20000, @RecordsForManners int = 2000;

    CREATE TABLE #er_HabitValue
    (
        AttributeId int NOT NULL,
        Text nvarchar(200) COLLATE Latin1_General_100_BIN2 NOT NULL,
        Comparison nvarchar(20) COLLATE Latin1_General_100_BIN2 NOT NULL,
        WordRecords int NOT NULL,
        MannerRecords int NOT NULL
    );

    WITH Sampled AS
    (
        SELECT SourceId, RecordKey, ROW_NUMBER() OVER (PARTITION BY SourceId ORDER BY RecordKey) AS Place
        FROM er_internal.JobScope
        WHERE JobId = @JobId
    ),
    Counted AS
    (
        SELECT t.SourceId, t.ValueId, COUNT(*) AS Records, SUM(CASE WHEN s.Place <= @RecordsForManners THEN 1 ELSE 0 END) AS MannerRecords
        FROM Sampled AS s
        JOIN er_internal.Triple AS t ON t.SourceId = s.SourceId AND t.RecordKey = s.RecordKey
        WHERE s.Place <= @RecordsForWords
        GROUP BY t.SourceId, t.ValueId
    )
    INSERT #er_HabitValue (AttributeId, Text, Comparison, WordRecords, MannerRecords)
    SELECT r.AttributeId, LEFT(v.Text, 200), r.Comparison, IIF(v.Text LIKE N'% %', c.Records * r.HasWords, 0), c.MannerRecords
    FROM Counted AS c
    JOIN er_internal.Value AS v ON v.SourceId = c.SourceId AND v.ValueId = c.ValueId
    JOIN #er_SurvivalRule AS r ON r.PredicateId = v.PredicateId
    WHERE (r.HasWords = 1 AND v.Text LIKE N'% %') OR c.MannerRecords > 0;

    DELETE er_internal.ColumnHabit WHERE JobId = @JobId;

    INSERT er_internal.ColumnHabit (JobId, AttributeId, Kind, Hash, Records)
    SELECT @JobId, habit.AttributeId, habit.Kind, habit.Hash, SUM(habit.Records)
    FROM
    (
        SELECT AttributeId, 1 AS Kind, er_internal.Spelling(Text) / 2 AS Hash, MannerRecords AS Records FROM #er_HabitValue WHERE MannerRecords > 0
        UNION ALL
        SELECT v.AttributeId, 2, er_internal.Hash(word.value), v.WordRecords
        FROM #er_HabitValue AS v
        CROSS APPLY STRING_SPLIT(er_internal.CleanValue(v.Text, v.Comparison), N' ') AS word
        WHERE v.WordRecords > 0
    ) AS habit
    GROUP BY habit.AttributeId, habit.Kind, habit.Hash
    HAVING SUM(habit.Records) > 1;

    -- A common date or amount is more often a default than the truth, and a way to reach someone is nobody else's.
    INSERT er_internal.ColumnHabit (JobId, AttributeId, Kind, Hash, Records)
    SELECT @JobId, r.AttributeId, 3, t.ValueId, COUNT(*)
    FROM #er_SurvivalRule AS r
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.PredicateId = r.PredicateId
    WHERE r.Comparison NOT IN (N'Date', N'DateDayFirst', N'Number', N'Email', N'Phone', N'Address')
    GROUP BY r.AttributeId, t.ValueId
    HAVING COUNT(*) > 1;
END;
