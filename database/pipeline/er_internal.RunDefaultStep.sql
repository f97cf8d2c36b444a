-- Runs a stage in the way that applies when nobody says how.
CREATE PROCEDURE er_internal.RunDefaultStep
    @JobId int,
    @RunId int,
    @StageNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Step nvarchar(40) = (SELECT Name FROM er_internal.Stage WHERE StageNumber = @StageNumber), @Rows bigint;
    EXEC er_internal.BeginStep @JobId, @RunId, @Step;

    IF @Step = N'Profile'
        EXEC er_internal.RunProfileStage @JobId, @Rows OUTPUT;
    IF @Step = N'Block'
    BEGIN
        EXEC er_internal.ClearVerdicts @JobId;
        EXEC er_internal.ClearScores @JobId;
        EXEC er_internal.BlockJob @JobId, @Rows OUTPUT;
    END;
    IF @Step = N'Train'
        EXEC er_internal.TrainJob @JobId, @Rows OUTPUT;
    IF @Step = N'Score'
        EXEC er_internal.RunScoreStage @JobId, @Rows OUTPUT;
    IF @Step = N'Cluster'
        EXEC er_internal.ClusterJob @JobId, @Rows OUTPUT;
    IF @Step = N'Publish'
        EXEC er_internal.PublishJob @JobId, @Rows OUTPUT;

    EXEC er_internal.EndStep @JobId, @RunId, @Step, @Rows;
END;
