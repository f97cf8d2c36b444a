-- Stores enough pairs to join the records of a partition that share a value which identifies them, without pairing them all.
CREATE PROCEDURE er_internal.PairIdentifiedRecords
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.IdentifiedPair WHERE JobId = @JobId;

    IF NOT EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId AND Kind = N'Identifies')
        RETURN;

    DECLARE @Rules int = (SELECT COUNT(DISTINCT RuleId) FROM er_internal.ConstrainedProperty WHERE JobId = @JobId AND Kind <> N'Identifies');

    -- The holders of a value fall into runs that nothing can divide: those with the same values to agree on, and no decision.
    WITH Holder AS
    (
        SELECT
            v.RuleId, v.ValueHash, c.PartitionHash, c.Signature, c.BoundValues, v.RecordKey,
            IIF(v.RecordKey IN (SELECT RecordKey FROM er_internal.KnownRecord WHERE JobId = @JobId), v.RecordKey, 0) AS DecidedKey,
            COUNT(*) OVER (PARTITION BY v.RuleId, v.ValueHash, c.PartitionHash) AS Holders
        FROM er_internal.ConstraintValue AS v
        JOIN er_internal.ConstrainedRecord AS c ON c.JobId = @JobId AND c.RecordKey = v.RecordKey
        WHERE v.JobId = @JobId AND v.Kind = N'Identifies'
    )
    SELECT
        RuleId, ValueHash, PartitionHash, RecordKey, IIF(DecidedKey > 0 OR BoundValues < @Rules, 1, 0) AS IsOpen,
        LAG(RecordKey) OVER (PARTITION BY RuleId, ValueHash, PartitionHash, Signature, DecidedKey ORDER BY RecordKey) AS PreviousKey
    INTO #er_IdentifiedRecord
    FROM Holder
    WHERE Holders > 1;

    -- Each run is a chain, and its first record stands for it before the others. Two runs that both have every value must differ,
    -- so each is paired with the next alone, which is enough to report the collision.
    WITH Head AS
    (
        SELECT
            RuleId, ValueHash, PartitionHash, RecordKey, IsOpen,
            LAG(RecordKey) OVER (PARTITION BY RuleId, ValueHash, PartitionHash, IsOpen ORDER BY RecordKey) AS PreviousKey
        FROM #er_IdentifiedRecord
        WHERE PreviousKey IS NULL
    ),
    Paired AS
    (
        SELECT PreviousKey AS A, RecordKey AS B, RuleId, 1 AS IsUnopposed FROM #er_IdentifiedRecord WHERE PreviousKey IS NOT NULL
        UNION ALL
        SELECT PreviousKey, RecordKey, RuleId, 0 FROM Head WHERE PreviousKey IS NOT NULL AND IsOpen = 0
        UNION ALL
        SELECT a.RecordKey, b.RecordKey, a.RuleId, 0
        FROM Head AS a
        JOIN Head AS b ON b.RuleId = a.RuleId AND b.ValueHash = a.ValueHash AND b.PartitionHash = a.PartitionHash AND b.RecordKey <> a.RecordKey
        WHERE a.IsOpen = 1
    )
    INSERT er_internal.IdentifiedPair (JobId, LeftKey, RightKey, RuleId, IsUnopposed)
    SELECT @JobId, IIF(A < B, A, B), IIF(A < B, B, A), MIN(RuleId), MAX(IsUnopposed)
    FROM Paired
    GROUP BY IIF(A < B, A, B), IIF(A < B, B, A);
END;
