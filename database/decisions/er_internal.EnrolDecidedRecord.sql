-- The key by which decisions name a record. The caller holds the lock on the job's decisions.
CREATE PROCEDURE er_internal.EnrolDecidedRecord
    @JobId int,
    @SourceId int,
    @RecordId nvarchar(800),
    @DecidedKey int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @DecidedKey =
    (
        SELECT DecidedKey FROM er_internal.DecidedRecord WHERE JobId = @JobId AND SourceId = @SourceId AND RecordId = @RecordId
    );
    IF @DecidedKey IS NOT NULL
        RETURN;

    SET @DecidedKey = (SELECT COALESCE(MAX(DecidedKey), 0) + 1 FROM er_internal.DecidedRecord WHERE JobId = @JobId);

    INSERT er_internal.DecidedRecord (JobId, DecidedKey, SourceId, RecordId, GroupKey)
    VALUES (@JobId, @DecidedKey, @SourceId, @RecordId, @DecidedKey);
END;
