-- Pairs the records of a batch with old ones and with each other, and scores the pairs if the others' scores still stand.
CREATE PROCEDURE er_internal.CompareBatch
    @JobId int,
    @RunId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Before bigint = (SELECT COUNT_BIG(*) FROM er_internal.CandidatePair WHERE JobId = @JobId), @Rows bigint;

    EXEC er_internal.BeginStep @JobId, @RunId, N'BlockChanges';
    EXEC er_internal.BlockByRareTokens @JobId, @Batch;
    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.CandidatePair WHERE JobId = @JobId) - @Before;
    EXEC er_internal.EndStep @JobId, @RunId, N'BlockChanges', @Rows, N'new candidate pairs';

    IF NOT EXISTS
    (
        SELECT 1
        FROM er_internal.Job AS j
        JOIN er_internal.Stage AS s ON s.StageNumber <= j.CompletedStage
        WHERE j.JobId = @JobId AND s.Name = N'Score'
    )
        RETURN;

    SET @Before = (SELECT COUNT_BIG(*) FROM er_internal.PairScore WHERE JobId = @JobId);

    EXEC er_internal.BeginStep @JobId, @RunId, N'ScoreChanges';
    EXEC er_internal.ScoreBatch @JobId, @Batch;
    SET @Rows = (SELECT COUNT_BIG(*) FROM er_internal.PairScore WHERE JobId = @JobId) - @Before;
    EXEC er_internal.EndStep @JobId, @RunId, N'ScoreChanges', @Rows, N'newly scored pairs';
END;
