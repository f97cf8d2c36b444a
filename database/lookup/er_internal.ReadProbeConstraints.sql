-- Fills the caller's #er_ProbeRule from its #er_RawTriple and #er_RawValue, as er_internal.ConstraintValue is filled for records.
CREATE PROCEDURE er_internal.ReadProbeConstraints
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Held AS
    (
        SELECT t.RecordKey, h.RuleId, h.Kind, SUM(DISTINCT h.ValueHash) AS ValueHash
        FROM #er_RawTriple AS t
        JOIN #er_RawValue AS v ON v.ValueId = t.ValueId
        CROSS APPLY er_internal.ConstraintHash(@JobId, v.PredicateId, v.Text) AS h
        WHERE h.ValueHash IS NOT NULL
        GROUP BY t.RecordKey, h.RuleId, h.Kind, IIF(h.Kind = N'Identifies', h.ValueHash, 0)
    )
    INSERT #er_ProbeRule (ProbeKey, RuleId, Kind, ValueHash, PartitionHash)
    SELECT RecordKey, RuleId, Kind, ValueHash, SUM(IIF(Kind = N'Partition', ValueHash, 0)) OVER (PARTITION BY RecordKey) FROM Held;
END;
