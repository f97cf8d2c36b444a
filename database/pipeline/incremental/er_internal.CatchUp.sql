-- Brings a job's work tables up to date with its changed sources, keeping the model. Where that cannot be done, it outdates
-- every stage. The sources count as caught up only near the end, so after a failure the next run starts the batch again.
CREATE PROCEDURE er_internal.CatchUp
    @JobId int,
    @RunId int,
    @LastStage int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Block int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = N'Block');
    DECLARE @Train int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = N'Train');
    DECLARE @Cluster int = (SELECT StageNumber FROM er_internal.Stage WHERE Name = N'Cluster');
    DECLARE @Completed int, @Batch int, @Rows bigint, @CanKeepModel bit = 0;

    SELECT @Completed = CompletedStage, @Batch = LastBatch + 1 FROM er_internal.Job WHERE JobId = @JobId;

    IF @Completed >= @Train AND @LastStage >= @Train
        EXEC er_internal.CheckModelFits @JobId, @CanKeepModel OUTPUT;

    IF @CanKeepModel = 0
    BEGIN
        EXEC er_internal.Invalidate @JobId, N'Profile';
        RETURN;
    END;

    EXEC er_internal.Invalidate @JobId, N'Cluster';

    EXEC er_internal.BeginStep @JobId, @RunId, N'Forget';
    EXEC er_internal.ForgetRecords @JobId, @Rows OUTPUT;
    EXEC er_internal.EndStep @JobId, @RunId, N'Forget', @Rows, N'changed or deleted records';

    EXEC er_internal.BeginStep @JobId, @RunId, N'ProfileChanges';
    EXEC er_internal.PackRecords @JobId, @Batch;
    EXEC er_internal.ReportDrift @JobId;
    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.JobRecord WHERE JobId = @JobId AND Batch = @Batch);
    EXEC er_internal.EndStep @JobId, @RunId, N'ProfileChanges', @Rows, N'new or changed records';

    -- Other blockers and the strategies look at all records at once, so everything after the model is redone.
    IF EXISTS (SELECT 1 FROM er_internal.CustomisedJob WHERE JobId = @JobId)
    BEGIN
        EXEC er_internal.RunDefaultStep @JobId, @RunId, @Block;
        EXEC er_internal.SetCompletedStage @JobId, N'Train';
    END
    ELSE
        EXEC er_internal.CompareBatch @JobId, @RunId, @Batch;

    EXEC er_internal.CompleteBatch @JobId, @Batch;

    -- Clusters are patched only if they are the published ones, and their scores still stand.
    IF @Completed > @Cluster AND @LastStage >= @Cluster
        AND EXISTS (SELECT 1 FROM er_internal.Job WHERE JobId = @JobId AND CompletedStage = @Cluster - 1)
        EXEC er_internal.ClusterBatch @JobId, @RunId, @Batch;
END;
