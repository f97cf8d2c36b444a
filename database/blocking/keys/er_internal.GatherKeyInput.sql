-- Fills the caller's #er_RecordValue and #er_ValueText with what the keys of its #er_KeyPart read of its #er_KeyedRecord.
CREATE PROCEDURE er_internal.GatherKeyInput
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT v.RecordKey, v.PredicateId, v.ValueId, v.IsMissing, CAST(v.Text AS nvarchar(4000)) AS Text
    INTO #er_KeyInput
    FROM er_internal.KeyableValue AS v
    JOIN #er_KeyedRecord AS r ON r.RecordKey = v.RecordKey
    WHERE v.JobId = @JobId AND v.PredicateId IN (SELECT PredicateId FROM #er_KeyPart);

    INSERT #er_RecordValue (ValueId, RecordKey) SELECT ValueId, RecordKey FROM #er_KeyInput;

    -- The profile also takes a very frequent value for a placeholder. In a user's own key that guess is not
    -- followed: the value makes a block like any other, which is counted, and reported if it is too large.
    DECLARE @HasOwnKeys bit = CASE WHEN EXISTS (SELECT 1 FROM er_internal.BlockingKeyPart WHERE JobId = @JobId) THEN 1 ELSE 0 END;

    SELECT p.PredicateId
    INTO #er_GuessedPredicate
    FROM er_internal.Predicate AS p
    CROSS APPLY er_internal.OptionValue(@JobId, N'Placeholders', p.SourceId, p.Name) AS o
    WHERE @HasOwnKeys = 1 AND o.Value IS NULL AND p.PredicateId IN (SELECT PredicateId FROM #er_KeyPart);

    INSERT #er_ValueText (PredicateId, ValueId, Text)
    SELECT v.PredicateId, v.ValueId, v.Text
    FROM
    (
        SELECT PredicateId, ValueId, IsMissing, er.Normalize(MIN(Text)) COLLATE Latin1_General_100_BIN2 AS Text
        FROM #er_KeyInput
        GROUP BY PredicateId, ValueId, IsMissing
    ) AS v
    LEFT JOIN #er_GuessedPredicate AS g ON g.PredicateId = v.PredicateId
    WHERE v.IsMissing = 0
        OR (g.PredicateId IS NOT NULL AND v.Text NOT IN (SELECT er.Normalize(c.Text) FROM er_internal.CommonPlaceholder AS c));
END;
