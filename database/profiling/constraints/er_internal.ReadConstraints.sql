-- Stores what the newly packed records of a batch hold under the job's constraints. It reads the values as loaded,
-- so a property need not be compared. Batch 1 also settles which properties are constrained.
CREATE PROCEDURE er_internal.ReadConstraints
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @Batch = 1
    BEGIN
        EXEC er_internal.DeleteConstraintWork @JobId;

        IF EXISTS (SELECT 1 FROM er_internal.JobOption WHERE JobId = @JobId AND Name = N'Constraint' AND Value <> N'None')
            EXEC er_internal.ChooseConstraints @JobId;
    END;

    IF NOT EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId)
        RETURN;

    IF @Batch > 1
    BEGIN
        SELECT c.RecordKey
        INTO #er_OutdatedRecord
        FROM er_internal.ConstrainedRecord AS c
        WHERE c.JobId = @JobId
            AND NOT EXISTS (SELECT 1 FROM er_internal.JobRecord AS r WHERE r.JobId = @JobId AND r.RecordKey = c.RecordKey AND r.Batch < @Batch);

        DELETE er_internal.ConstraintValue WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #er_OutdatedRecord);
        DELETE er_internal.ConstrainedRecord WHERE JobId = @JobId AND RecordKey IN (SELECT RecordKey FROM #er_OutdatedRecord);
    END;

    EXEC er_internal.StoreConstraintValues @JobId, @Batch;

    -- Rows that a constraint tells apart are not exact copies, though all that is compared be equal.
    UPDATE r
    SET Fingerprint = r.Fingerprint ^ c.Signature
    FROM er_internal.JobRecord AS r
    JOIN er_internal.ConstrainedRecord AS c ON c.JobId = @JobId AND c.RecordKey = r.RecordKey
    WHERE r.JobId = @JobId AND r.Batch = @Batch AND c.Signature <> 0 AND r.Packed <> N'';

    EXEC er_internal.ReportConstraints @JobId;
END;
