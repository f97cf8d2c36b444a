-- The source that er.Resolve loads a table into: the job's source for that table under any spelling, or else the name as given.
CREATE PROCEDURE er_internal.NameTableSource
    @Job nvarchar(128),
    @Parameter nvarchar(128),
    @Table nvarchar(4000),
    @Source nvarchar(4000) OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @QuotedName nvarchar(600), @ObjectId int;
    EXEC er_internal.FindTable @Table, @QuotedName OUTPUT, @ObjectId OUTPUT;

    SET @Source = (SELECT Source FROM er.JobSources WHERE Job = @Job AND Source = @Table);

    DECLARE @Candidate nvarchar(128) = (SELECT MIN(Source) FROM er.JobSources WHERE Job = @Job);
    WHILE @Source IS NULL AND @Candidate IS NOT NULL
    BEGIN
        IF OBJECT_ID(@Candidate) = @ObjectId
            SET @Source = @Candidate;

        SET @Candidate = (SELECT MIN(Source) FROM er.JobSources WHERE Job = @Job AND Source > @Candidate);
    END;

    SET @Source = COALESCE(@Source, @Table);
    EXEC er_internal.CheckName @Parameter, @Source;
END;
