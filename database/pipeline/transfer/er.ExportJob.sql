-- Gives a job's settings and what it learnt as JSON, for er.ImportJob in another database.
CREATE PROCEDURE er.ExportJob
    @Job nvarchar(4000),
    @IncludeDecisions bit = 0,       -- 1 adds the decisions in force, and the labelled pairs given to er.Train and er.Block.
    @Json nvarchar(max) = NULL OUTPUT -- The same text as the result.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId)
        EXEC er_internal.Fail 51004, N'The job {0} has no source. Add one with er.AddSource.', @Job;

    IF @IncludeDecisions = 1 AND COALESCE(HAS_PERMS_BY_NAME(N'er.Decisions', N'OBJECT', N'SELECT'), 0) = 0
        EXEC er_internal.Fail 51600, N'Exporting decisions needs the right to read er.Decisions, which the role er_steward has.';

    -- A load may have given the decided records other ids since the last run.
    IF @IncludeDecisions = 1
    BEGIN
        BEGIN TRANSACTION;
        EXEC er_internal.TakeLock N'decisions', @Job;
        EXEC er_internal.FollowDecidedRecords @JobId;
        COMMIT;
    END;

    EXEC er_internal.JobAsJson @JobId, @IncludeDecisions, @Json OUTPUT;

    IF COALESCE(@IncludeDecisions, 0) = 0 AND EXISTS (SELECT 1 FROM er_internal.BlockingLabel WHERE JobId = @JobId)
        EXEC er_internal.Say N'The true pairs from which the job learns its blocking are exported only with its decisions.';

    SELECT @Json AS Json;
END;
