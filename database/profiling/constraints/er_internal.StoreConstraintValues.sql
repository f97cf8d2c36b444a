-- Fills er_internal.ConstraintValue and er_internal.ConstrainedRecord for a batch.
CREATE PROCEDURE er_internal.StoreConstraintValues
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT t.SourceId, t.RecordKey, t.ValueId
    INTO #er_RuledTriple
    FROM er_internal.JobRecord AS r
    JOIN er_internal.Triple AS t ON t.SourceId = r.SourceId AND t.RecordKey = r.RecordKey
    JOIN er_internal.ConstrainedProperty AS c ON c.JobId = @JobId AND c.PredicateId = t.PredicateId
    WHERE r.JobId = @JobId AND r.Batch = @Batch
    OPTION (RECOMPILE);

    SELECT v.ValueId, h.RuleId, h.Kind, h.ValueHash
    INTO #er_RuledValue
    FROM (SELECT DISTINCT SourceId, ValueId FROM #er_RuledTriple) AS used
    JOIN er_internal.Value AS v ON v.SourceId = used.SourceId AND v.ValueId = used.ValueId
    CROSS APPLY er_internal.ConstraintHash(@JobId, v.PredicateId, LEFT(v.Text, 4000)) AS h;

    -- Both tables or neither, since a run after a failure finds the values by their records.
    BEGIN TRANSACTION;

    WITH Held AS
    (
        SELECT t.RecordKey, v.RuleId, v.Kind, v.ValueHash
        FROM #er_RuledTriple AS t
        JOIN #er_RuledValue AS v ON v.ValueId = t.ValueId
        WHERE v.ValueHash IS NOT NULL
        UNION
        SELECT r.RecordKey, c.RuleId, c.Kind, 0
        FROM er_internal.JobRecord AS r
        JOIN er_internal.ConstraintRule AS c ON c.JobId = @JobId AND c.Kind = N'Partition'
        WHERE r.JobId = @JobId AND r.Batch = @Batch
    )
    INSERT er_internal.ConstraintValue (JobId, RecordKey, RuleId, ValueHash, Kind)
    SELECT @JobId, RecordKey, RuleId, SUM(ValueHash), Kind
    FROM Held
    GROUP BY RecordKey, RuleId, Kind, IIF(Kind = N'Identifies', ValueHash, 0);

    INSERT er_internal.ConstrainedRecord (JobId, RecordKey, PartitionHash, Signature, BoundValues)
    SELECT @JobId, r.RecordKey, SUM(IIF(v.Kind = N'Partition', v.ValueHash, 0)), COALESCE(SUM(v.ValueHash), 0), COUNT(v.RuleId)
    FROM er_internal.JobRecord AS r
    LEFT JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = r.RecordKey AND v.Kind <> N'Identifies'
    WHERE r.JobId = @JobId AND r.Batch = @Batch
    GROUP BY r.RecordKey
    OPTION (RECOMPILE);

    COMMIT;
END;
