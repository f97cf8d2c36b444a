-- Finds a job that can answer a lookup, and its source of the given name, if one is given.
CREATE PROCEDURE er_internal.RequireLookupJob
    @Job nvarchar(4000),
    @Source nvarchar(4000),
    @JobId int OUTPUT,
    @SourceId int OUTPUT
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @IsReady bit, @HasKeys bit;

    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    SELECT
        @IsReady = IIF(j.CompletedStage >= s.StageNumber AND EXISTS (SELECT 1 FROM er_internal.PublishedSource WHERE JobId = @JobId), 1, 0),
        @HasKeys = IIF(EXISTS (SELECT 1 FROM er_internal.BlockingPlan WHERE JobId = @JobId AND Method = N'RareTokens'), 1, 0)
    FROM er_internal.Job AS j
    JOIN er_internal.Stage AS s ON s.Name = N'Train'
    WHERE j.JobId = @JobId;

    IF @IsReady = 0
        EXEC er_internal.Fail 51420,
            N'The job {0} has no current model or no published entities. Run er.Resolve, or wait for the run that is training it.', @Job;

    IF @HasKeys = 0
        EXEC er_internal.Fail 51421,
            N'A lookup reads the keys of the RareTokens blocker, which the job {0} does not use. Add it with er.Block.', @Job;

    IF @Source IS NULL
        RETURN;

    EXEC er_internal.RequireSource @Source, @SourceId OUTPUT;

    IF NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND SourceId = @SourceId)
        EXEC er_internal.Fail 51422, N'The job {0} does not use the source {1}. er.JobSources lists those it does.', @Job, @Source;
END;
