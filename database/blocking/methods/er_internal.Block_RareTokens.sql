-- The default blocker as a pass, to be estimated, limited or combined. It writes straight into the job, so the job's
-- tables are set aside and put back. Runs under er_internal.PlanPasses.
CREATE PROCEDURE er_internal.Block_RareTokens
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @PassId int;
    EXEC er_internal.AddPass @CallNumber, N'RareTokens', N'List', @PassId OUTPUT;

    SELECT * INTO #er_AsidePair FROM er_internal.CandidatePair WHERE JobId = @JobId;
    SELECT * INTO #er_AsideKey FROM er_internal.TokenKey WHERE JobId = @JobId;
    SELECT * INTO #er_AsideLimit FROM er_internal.TokenBlockLimit WHERE JobId = @JobId;
    SELECT * INTO #er_AsideFinding FROM er_internal.Finding WHERE JobId = @JobId;

    BEGIN TRANSACTION;

    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.TokenKey WHERE JobId = @JobId;

    EXEC er_internal.BlockByRareTokens @JobId, 1;

    INSERT #er_PassPair (PassId, LeftKey, RightKey) SELECT @PassId, LeftKey, RightKey FROM er_internal.CandidatePair WHERE JobId = @JobId;

    DELETE er_internal.CandidatePair WHERE JobId = @JobId;
    DELETE er_internal.TokenKey WHERE JobId = @JobId;
    DELETE er_internal.TokenBlockLimit WHERE JobId = @JobId;
    EXEC er_internal.ClearFindings @JobId;

    INSERT er_internal.CandidatePair SELECT * FROM #er_AsidePair;
    INSERT er_internal.TokenKey SELECT * FROM #er_AsideKey;
    INSERT er_internal.TokenBlockLimit SELECT * FROM #er_AsideLimit;
    INSERT er_internal.Finding SELECT * FROM #er_AsideFinding;

    COMMIT;
END;
