-- Fills the caller's #er_RivalValue with what their columns say of the values of its #er_Rival that no majority has settled.
-- Support is in natural logarithms of counts: a mistyped value is rare in its column, or has a rare word or a rare manner.
CREATE PROCEDURE er_internal.WeighValues
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_RivalText
    (
        ValueId bigint NOT NULL,
        PredicateId int NOT NULL,
        Length int NOT NULL,
        Manner bigint NOT NULL,
        TextHash bigint NOT NULL,
        HasWords int NOT NULL,
        Clean nvarchar(1000) COLLATE Latin1_General_100_BIN2 NULL
    );

    IF EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND NeedsFullPublish = 1)
        OR NOT EXISTS (SELECT 1 FROM er_internal.ColumnHabit WHERE JobId = @JobId)
        EXEC er_internal.LearnColumnHabits @JobId;

    INSERT #er_RivalText (ValueId, PredicateId, Length, Manner, TextHash, HasWords, Clean)
    SELECT
        v.ValueId,
        v.PredicateId,
        LEN(v.Text),
        er_internal.Spelling(LEFT(v.Text, 200)),
        CASE WHEN rival.Offers > 2 OR r.IsMultivalued = 1 THEN er_internal.Hash(LEFT(v.Text, 4000)) ELSE 0 END,
        words.AreSeveral,
        -- Two values have no third to agree with, so they are cleaned only for their words.
        CASE WHEN words.AreSeveral = 1 OR rival.Offers > 2 THEN er_internal.CleanValue(LEFT(v.Text, 4000), r.Comparison) END
    FROM (SELECT ValueId, MAX(Offers) AS Offers FROM #er_Rival WHERE MajorityId IS NULL GROUP BY ValueId) AS rival
    JOIN er_internal.Value AS v ON v.ValueId = rival.ValueId AND v.SourceId IN (SELECT SourceId FROM #er_SurvivalRule)
    JOIN #er_SurvivalRule AS r ON r.PredicateId = v.PredicateId
    CROSS APPLY (SELECT CASE WHEN r.HasWords = 1 AND v.Text LIKE N'% %' THEN 1 ELSE 0 END AS AreSeveral) AS words;

    -- Each word adds something, so the fuller of two sound values wins. An initial adds nothing, however common it is.
    WITH Worded AS
    (
        SELECT t.ValueId, SUM(0.5e0 + LOG(COALESCE(h.Records, 1))) AS Support
        FROM #er_RivalText AS t
        JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId
        CROSS APPLY STRING_SPLIT(t.Clean, N' ') AS word
        LEFT JOIN er_internal.ColumnHabit AS h
            ON h.JobId = @JobId AND h.AttributeId = r.AttributeId AND h.Kind = 2 AND h.Hash = er_internal.Hash(word.value)
        WHERE t.HasWords = 1 AND LEN(word.value) > 1
        GROUP BY t.ValueId
    )
    INSERT #er_RivalValue (ValueId, Length, TextHash, CleanHash, Support)
    SELECT
        t.ValueId,
        t.Length,
        t.TextHash,
        COALESCE(er_internal.Hash(t.Clean), 0),
        CASE
            WHEN r.HasWords = 0 OR t.HasWords = 1 THEN COALESCE(w.Support, 0e0) + LOG(COALESCE(whole.Records, 1))
            -- A value of one word is counted as both.
            WHEN t.Length > 2 THEN 0.5e0 + 2 * LOG(COALESCE(whole.Records, 1))
            ELSE 0e0
        END
            + 0.25e0 * LOG(COALESCE(manner.Records, 1))
            + 0.1e0 * (t.Manner % 2)
    FROM #er_RivalText AS t
    JOIN #er_SurvivalRule AS r ON r.PredicateId = t.PredicateId
    LEFT JOIN Worded AS w ON w.ValueId = t.ValueId
    LEFT JOIN er_internal.ColumnHabit AS whole
        ON whole.JobId = @JobId AND whole.AttributeId = r.AttributeId AND whole.Kind = 3 AND whole.Hash = t.ValueId
    LEFT JOIN er_internal.ColumnHabit AS manner
        ON manner.JobId = @JobId AND manner.AttributeId = r.AttributeId AND manner.Kind = 1 AND manner.Hash = t.Manner / 2;
END;
