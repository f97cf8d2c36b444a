-- Applies the caller's #er_ProbeRule to its #er_ProbeOdds: an entity with the probe's identifier is certain,
-- and one with another value where they must agree cannot be joined, whatever else they share.
CREATE PROCEDURE er_internal.ConstrainProbeOdds
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Certain float = 1e300;

    INSERT #er_ProbeOdds (ProbeKey, EntityId, SourceId, RecordId, Odds, HasRivals, IsTaken)
    SELECT p.ProbeKey, m.EntityId, m.SourceId, m.RecordId, @Certain, 0, 0
    FROM #er_ProbeRule AS p
    JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RuleId = p.RuleId AND v.ValueHash = p.ValueHash
    JOIN er_internal.ConstrainedRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
    JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.RecordKey = v.RecordKey
    LEFT JOIN (SELECT ProbeKey, SUM(ValueHash) AS PartitionHash FROM #er_ProbeRule WHERE Kind = N'Partition' GROUP BY ProbeKey) AS part
        ON part.ProbeKey = p.ProbeKey
    -- As a plain equality the partition could be planned as a join, of every probe with every record in it.
    WHERE p.Kind = N'Identifies' AND IIF(r.PartitionHash = COALESCE(part.PartitionHash, 0), 1, 0) = 1;

    WITH Disagreeing AS
    (
        SELECT DISTINCT found.ProbeKey, found.EntityId
        FROM (SELECT DISTINCT ProbeKey, EntityId FROM #er_ProbeOdds) AS found
        JOIN er_internal.EntityMember AS m ON m.JobId = @JobId AND m.EntityId = found.EntityId
        JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RecordKey = m.RecordKey AND v.Kind <> N'Identifies'
        WHERE EXISTS (SELECT 1 FROM #er_ProbeRule AS p WHERE p.ProbeKey = found.ProbeKey AND p.RuleId = v.RuleId AND p.ValueHash <> v.ValueHash)
    )
    UPDATE o SET IsTaken = 1 FROM #er_ProbeOdds AS o JOIN Disagreeing AS d ON d.ProbeKey = o.ProbeKey AND d.EntityId = o.EntityId;
END;
