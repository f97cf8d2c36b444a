-- Takes the source at @Position out of a job, with its options.
CREATE PROCEDURE er_internal.DetachSource
    @JobId int,
    @SourceId int,
    @Position int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE er_internal.JobSource WHERE JobId = @JobId AND SourceId = @SourceId;
    DELETE er_internal.JobOption WHERE JobId = @JobId AND SourceId = @SourceId;
    UPDATE er_internal.JobSource SET Position = Position - 1 WHERE JobId = @JobId AND Position > @Position;
END;
