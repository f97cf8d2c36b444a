-- Records that a job's work tables now reflect its sources.
CREATE PROCEDURE er_internal.CompleteBatch
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    BEGIN TRANSACTION;

    UPDATE er_internal.Job SET LastBatch = @Batch WHERE JobId = @JobId;

    UPDATE js
    SET SourceVersion = s.Version
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    WHERE js.JobId = @JobId;

    COMMIT;
END;
