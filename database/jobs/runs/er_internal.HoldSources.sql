-- Keeps a job's sources from changing while it runs, or lets them go. Other jobs can read them meanwhile.
CREATE PROCEDURE er_internal.HoldSources
    @Job nvarchar(128),
    @Hold bit
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Source nvarchar(128) = (SELECT MIN(Source) FROM er.JobSources WHERE Job = @Job);

    IF @Source IS NULL AND @Hold = 1
        EXEC er_internal.Fail 51004, N'The job {0} has no source. Add one with er.AddSource.', @Job;

    WHILE @Source IS NOT NULL
    BEGIN
        IF @Hold = 1
            EXEC er_internal.TakeLock N'content', @Source, 'Shared';
        ELSE
            EXEC er_internal.ReleaseLock N'content', @Source;

        SET @Source = (SELECT MIN(Source) FROM er.JobSources WHERE Job = @Job AND Source > @Source);
    END;
END;
