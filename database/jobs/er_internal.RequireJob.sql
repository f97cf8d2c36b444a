CREATE PROCEDURE er_internal.RequireJob
    @Job nvarchar(4000),
    @JobId int OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    SET @JobId = (SELECT JobId FROM er_internal.Job WHERE Name = @Job);

    IF @JobId IS NULL
        EXEC er_internal.Fail 51001, N'There is no job named {0}. er.Jobs lists the jobs.', @Job;
END;
