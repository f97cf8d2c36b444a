-- Creates a job if it is new, and gives it a job file's sources. It never takes a source away, since that would retire entity ids.
CREATE PROCEDURE er_internal.ImportSources
    @Job nvarchar(128),
    @Json nvarchar(max),
    @JobId int OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_FileSource (Position int NOT NULL PRIMARY KEY, Name nvarchar(128) COLLATE Latin1_General_100_BIN2 NOT NULL);

    INSERT #er_FileSource (Position, Name)
    SELECT CAST([key] AS int) + 1, JSON_VALUE(value, '$.name') FROM OPENJSON(@Json, '$.sources');

    DECLARE @Source nvarchar(128) = (SELECT MIN(Name) FROM #er_FileSource WHERE Name NOT IN (SELECT Name FROM er_internal.Source));
    IF @Source IS NOT NULL
        EXEC er_internal.Fail 51605,
            N'The job file''s source {0} is not loaded here. Load it under that name (er.LoadTable, or er load), or give the name that it has here (@Sources, or --source OLD=NEW).',
            @Source;

    DECLARE @Own nvarchar(128), @Position int;

    SELECT TOP (1) @Own = own.Source, @Source = f.Name
    FROM (SELECT Source, ROW_NUMBER() OVER (ORDER BY Position) AS Position FROM er.JobSources WHERE Job = @Job) AS own
    LEFT JOIN #er_FileSource AS f ON f.Position = own.Position
    WHERE f.Name IS NULL OR f.Name <> own.Source
    ORDER BY own.Position;

    IF @Own IS NOT NULL AND @Source IS NULL
        EXEC er_internal.Fail 51606, N'The job {0} has the source {1}, which the file lacks. Remove it with er.RemoveSource, or import into another job.', @Job, @Own;
    IF @Own IS NOT NULL
        EXEC er_internal.Fail 51606,
            N'The job {0} has the source {1} where the file has {2}. Say that they are the same (@Sources, or --source OLD=NEW), or import into another job.',
            @Job, @Own, @Source;

    IF NOT EXISTS (SELECT 1 FROM er_internal.Job WHERE Name = @Job)
        EXEC er.CreateJob @Job;

    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    SET @Position = 1;

    WHILE EXISTS (SELECT 1 FROM #er_FileSource WHERE Position = @Position)
    BEGIN
        SELECT @Source = Name FROM #er_FileSource WHERE Position = @Position;
        EXEC er.AddSource @Job, @Source;
        SET @Position += 1;
    END;
END;
