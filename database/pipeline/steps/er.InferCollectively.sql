-- Scores the job's pairs and then revises them all together, by the rules of er.Rules. Later runs do the same.
CREATE PROCEDURE er.InferCollectively
    @Job nvarchar(4000),
    @Scenario nvarchar(4000) = NULL, -- Auto, Resolve, Extend or Merge. It becomes the job's option of that name.
    @LearnWeights bit = 0            -- 1 first fits the weights to the pairs given to er.Decide, and keeps them.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF @Scenario IS NOT NULL
        EXEC er.SetOption @Job, N'Scenario', @Scenario;
    EXEC er.SetOption @Job, N'Collective', N'Yes';

    DECLARE @OuterTransactions int = @@TRANCOUNT, @JobId int, @RunId int, @Rows bigint;
    EXEC er_internal.BeginRun @Job, N'InferCollectively', @JobId OUTPUT, @RunId OUTPUT;

    BEGIN TRY
        EXEC er_internal.EnsureStage @JobId, @RunId, N'Train';

        IF @LearnWeights = 1 AND (SELECT COUNT(DISTINCT CAST(IsSame AS int)) FROM er_internal.KnownPair WHERE JobId = @JobId) < 2
            EXEC er_internal.Fail 51224, N'Learning needs both matches and non-matches. Label some pairs of {0} with er.Decide.', @Job;

        EXEC er_internal.BeginStep @JobId, @RunId, N'Score';
        EXEC er_internal.RunScoreStage @JobId, @Rows OUTPUT, @LearnWeights;
        EXEC er_internal.EndStep @JobId, @RunId, N'Score', @Rows;
        EXEC er_internal.EndRun @Job, @RunId;
    END TRY
    BEGIN CATCH
        IF @OuterTransactions = 0 AND @@TRANCOUNT > 0
            ROLLBACK;
        EXEC er_internal.FailRun @Job, @RunId;
        THROW;
    END CATCH;
END;
