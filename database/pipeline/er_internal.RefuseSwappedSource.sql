-- A call that names a new table and leaves out an old one is ambiguous: replacing would retire the old one's ids,
-- and adding would link today's copy of a table to yesterday's.
CREATE PROCEDURE er_internal.RefuseSwappedSource
    @Job nvarchar(128),
    @Source nvarchar(128),
    @OtherSource nvarchar(128)
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Omitted nvarchar(128) =
    (
        SELECT MIN(Source) FROM er.JobSources WHERE Job = @Job AND Source NOT IN (@Source, COALESCE(@OtherSource, @Source))
    );
    DECLARE @Added nvarchar(128) =
    (
        SELECT MIN(given.Source)
        FROM (VALUES (@Source), (@OtherSource)) AS given (Source)
        WHERE NOT EXISTS (SELECT 1 FROM er.JobSources AS js WHERE js.Job = @Job AND js.Source = given.Source COLLATE Latin1_General_100_BIN2)
    );

    IF @Omitted IS NOT NULL AND @Added IS NOT NULL
        EXEC er_internal.Fail 51302,
            N'The job {0} resolves {1}, not {2}. Use another job, or change its sources with er.AddSource and er.RemoveSource.',
            @Job, @Omitted, @Added;
END;
