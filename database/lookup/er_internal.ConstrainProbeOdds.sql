-- Applies the caller's #er_ProbeRule to its #er_ProbeOdds and #er_ClosedEntity: an entity with the probe's identifier is certain,
-- and one with another value where they must agree cannot be joined, whatever else they share.
CREATE PROCEDURE er_internal.ConstrainProbeOdds
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_ProbeOdds (ProbeKey, RecordKey, SourceId, HasRivals, Odds, IsBarred, IsIdentified)
    SELECT p.ProbeKey, m.RecordKey, m.SourceId, 0, 1e300, 0, 1
    FROM #er_ProbeRule AS p
    JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RuleId = p.RuleId AND v.ValueHash = p.ValueHash
    JOIN er_internal.ConstrainedRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = v.RecordKey
    -- As a plain equality the partition could be planned as a join, of every probe with every record in it.
    WHERE p.Kind = N'Identifies' AND IIF(r.PartitionHash = p.PartitionHash, 1, 0) = 1;

    WITH Found AS
    (
        SELECT DISTINCT o.ProbeKey, m.EntityId
        FROM #er_ProbeOdds AS o
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = o.RecordKey
    )
    INSERT #er_ClosedEntity (ProbeKey, EntityId)
    SELECT DISTINCT f.ProbeKey, f.EntityId
    FROM Found AS f
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.EntityId = f.EntityId
    JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = m.RecordKey AND v.Kind <> N'Identifies'
    WHERE EXISTS (SELECT 1 FROM #er_ProbeRule AS p WHERE p.ProbeKey = f.ProbeKey AND p.RuleId = v.RuleId AND p.ValueHash <> v.ValueHash);
END;
