-- Creates an empty job, to be given sources and options.
CREATE PROCEDURE er.CreateJob
    @Job nvarchar(4000) -- Up to 128 characters. Case matters.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.CheckName N'@Job', @Job;

    IF EXISTS (SELECT 1 FROM er_internal.Job WHERE Name = @Job)
        EXEC er_internal.Fail 51003, N'There is already a job named {0}.', @Job;

    INSERT er_internal.Job (Name, CompletedStage, LastBatch, NeedsFullPublish, CreatedAt) VALUES (@Job, 0, 1, 1, SYSUTCDATETIME());
END;
