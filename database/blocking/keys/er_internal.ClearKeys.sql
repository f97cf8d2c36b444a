-- Readies the key tables of er_internal.RunBlocking for a method: no keys yet, and every record to be keyed.
CREATE PROCEDURE er_internal.ClearKeys
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE #er_KeyPart;
    DELETE #er_KeyName;
    DELETE #er_KeyValue;
    DELETE #er_KeyedRecord;

    INSERT #er_KeyedRecord (RecordKey, SourceId, Side, Fingerprint, PartitionHash)
    SELECT r.RecordKey, r.SourceId, r.Side, r.Fingerprint, COALESCE(part.PartitionHash, 0)
    FROM er_internal.PairableRecord AS r
    LEFT JOIN er_internal.ConstrainedRecord AS part ON part.JobId = @JobId AND part.RecordKey = r.RecordKey
    WHERE r.JobId = @JobId;
END;
