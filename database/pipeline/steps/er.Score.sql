-- Scores the candidate pairs. What is given here becomes the job's options, so later runs score in the same way.
CREATE PROCEDURE er.Score
    @Job nvarchar(4000),
    @Method nvarchar(4000) = NULL, -- Auto, FellegiSunter, Context or Neighborhood.
    @Depth int = NULL              -- The most predicates in a path, for Context and Neighborhood.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @DepthText nvarchar(4000) = @Depth;
    IF @Depth IS NOT NULL
        EXEC er_internal.CheckOptionValue N'Depth', @DepthText OUTPUT;

    IF @Method IS NOT NULL
        EXEC er.SetOption @Job, N'ScoreMethod', @Method;
    IF @Depth IS NOT NULL
        EXEC er.SetOption @Job, N'Depth', @DepthText;

    DECLARE @JobId int;
    EXEC er_internal.RequireJob @Job, @JobId OUTPUT;

    -- Scoring by hand starts a new chain of strategies.
    BEGIN TRANSACTION;
    EXEC er_internal.TakeLock N'job', @Job;
    EXEC er_internal.Invalidate @JobId, N'Score';
    EXEC er_internal.ForgetStrategies @JobId;
    COMMIT;

    EXEC er_internal.RunStage @Job, N'Score';
END;
