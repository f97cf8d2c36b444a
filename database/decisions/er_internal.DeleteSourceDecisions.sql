-- Forgets the decisions about a source's records in every job, and what followed from them.
CREATE PROCEDURE er_internal.DeleteSourceDecisions
    @SourceId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @JobId int = (SELECT MIN(JobId) FROM er_internal.DecidedRecord WHERE SourceId = @SourceId), @Job nvarchar(128);

    WHILE @JobId IS NOT NULL
    BEGIN
        SET @Job = (SELECT Name FROM er_internal.Job WHERE JobId = @JobId);
        EXEC er_internal.TakeLock N'job', @Job;
        EXEC er_internal.TakeLock N'decisions', @Job;

        DELETE er_internal.DecidedRecord WHERE JobId = @JobId AND SourceId = @SourceId;

        DELETE er_internal.DecidedValue
        WHERE JobId = @JobId AND DecidedKey NOT IN (SELECT DecidedKey FROM er_internal.DecidedRecord WHERE JobId = @JobId);

        DELETE er_internal.Decision
        WHERE JobId = @JobId
            AND
            (
                LeftDecidedKey NOT IN (SELECT DecidedKey FROM er_internal.DecidedRecord WHERE JobId = @JobId)
                OR RightDecidedKey NOT IN (SELECT DecidedKey FROM er_internal.DecidedRecord WHERE JobId = @JobId)
            );

        UPDATE er_internal.DecidedRecord SET GroupKey = DecidedKey WHERE JobId = @JobId;
        EXEC er_internal.SpreadGroups @JobId;
        EXEC er_internal.ReportSuspendedDecisions @JobId;
        EXEC er_internal.Invalidate @JobId, N'Cluster';

        SET @JobId = (SELECT MIN(JobId) FROM er_internal.DecidedRecord WHERE SourceId = @SourceId);
    END;
END;
