-- Fills the caller's #er_Contender with the rival values of each open #er_ValueContest, and what speaks for them.
-- Support is in natural logarithms of counts: a mistyped value is rare in its column, or has a rare word or a rare manner.
CREATE PROCEDURE er_internal.WeighContenders
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Rival (EntityId bigint NOT NULL, AttributeId int NOT NULL, RecordKey int NOT NULL, ValueId bigint NOT NULL);
    CREATE TABLE #er_RivalText
    (
        ValueId bigint NOT NULL,
        PredicateId int NOT NULL,
        Length int NOT NULL,
        Manner bigint NOT NULL,
        Clean nvarchar(1000) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    CREATE TABLE #er_RivalValue
    (
        ValueId bigint NOT NULL PRIMARY KEY,
        PredicateId int NOT NULL,
        Length int NOT NULL,
        Manner bigint NOT NULL,
        CleanHash bigint NOT NULL,
        Support float NOT NULL
    );

    INSERT #er_Rival (EntityId, AttributeId, RecordKey, ValueId)
    SELECT o.EntityId, o.AttributeId, o.RecordKey, o.ValueId
    FROM #er_ValueContest AS c
    JOIN #er_OfferedValue AS o ON o.EntityId = c.EntityId AND o.AttributeId = c.AttributeId
    WHERE c.IsContested = 1;

    IF ROWCOUNT_BIG() = 0
        RETURN;

    IF EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND NeedsFullPublish = 1)
        OR NOT EXISTS (SELECT 1 FROM er_internal.ColumnHabit WHERE JobId = @JobId)
        EXEC er_internal.LearnColumnHabits @JobId;

    INSERT #er_RivalText (ValueId, PredicateId, Length, Manner, Clean)
    SELECT
        v.ValueId,
        v.PredicateId,
        LEN(v.Text),
        er_internal.Spelling(LEFT(v.Text, 200)),
        COALESCE(er_internal.CleanValue(LEFT(v.Text, 4000), r.Comparison), N'')
    FROM #er_SurvivalRule AS r
    JOIN er_internal.Value AS v ON v.SourceId = r.SourceId AND v.PredicateId = r.PredicateId
    WHERE v.ValueId IN (SELECT ValueId FROM #er_Rival);

    -- Each word adds something, so the fuller of two sound values wins. An initial adds nothing, however common it is.
    WITH Worded AS
    (
        SELECT t.ValueId, SUM(0.5e0 + LOG(COALESCE(h.Records, 1))) AS Support
        FROM #er_RivalText AS t
        JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId AND r.HasWords = 1
        CROSS APPLY STRING_SPLIT(t.Clean, N' ') AS word
        LEFT JOIN er_internal.ColumnHabit AS h
            ON h.JobId = @JobId AND h.AttributeId = r.AttributeId AND h.Kind = 2 AND h.Hash = er_internal.Hash(word.value)
        WHERE LEN(word.value) > 1
        GROUP BY t.ValueId
    )
    INSERT #er_RivalValue (ValueId, PredicateId, Length, Manner, CleanHash, Support)
    SELECT
        t.ValueId,
        t.PredicateId,
        t.Length,
        t.Manner,
        er_internal.Hash(t.Clean),
        COALESCE(w.Support, 0e0)
            + CASE WHEN t.Length > 2 OR r.HasWords = 0 THEN LOG(COALESCE(whole.Records, 1)) ELSE 0e0 END
            + 0.25e0 * LOG(COALESCE(manner.Records, 1))
            + 0.1e0 * (t.Manner % 2)
    FROM #er_RivalText AS t
    JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId
    LEFT JOIN Worded AS w ON w.ValueId = t.ValueId
    LEFT JOIN er_internal.ColumnHabit AS whole
        ON whole.JobId = @JobId AND whole.AttributeId = r.AttributeId AND whole.Kind = 3 AND whole.Hash = t.ValueId
    LEFT JOIN er_internal.ColumnHabit AS manner
        ON manner.JobId = @JobId AND manner.AttributeId = r.AttributeId AND manner.Kind = 1 AND manner.Hash = t.Manner / 2;

    -- A record that has the value in another spelling counts for more than anything that the column can say.
    INSERT #er_Contender (EntityId, AttributeId, RecordKey, PredicateId, ValueId, Length, TextHash, Votes, Support)
    SELECT
        c.EntityId, c.AttributeId, c.RecordKey, v.PredicateId, c.ValueId, v.Length, v.CleanHash ^ v.Manner,
        COUNT(*) OVER (PARTITION BY c.EntityId, c.AttributeId, v.CleanHash, v.Manner, v.Length),
        v.Support + 50 * COUNT(*) OVER (PARTITION BY c.EntityId, c.AttributeId, v.CleanHash)
    FROM #er_Rival AS c
    JOIN #er_RivalValue AS v ON v.ValueId = c.ValueId;
END;
