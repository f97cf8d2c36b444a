-- Scores the new candidates of an incremental run, as a full run would.
CREATE PROCEDURE er_internal.ScoreBatch
    @JobId int,
    @Batch int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Where names lead a link, a new rival changes the margins of a record's old pairs, so those are scored again.
    IF EXISTS (SELECT 1 FROM er_internal.JobScorer WHERE JobId = @JobId AND IsLedByNames = 1)
        AND (SELECT COUNT(*) FROM er_internal.JobSource WHERE JobId = @JobId) > 1
    BEGIN
        SELECT DISTINCT side.RecordKey
        INTO #er_Rivalled
        FROM er_internal.UnscoredPair AS c
        CROSS APPLY (VALUES (c.LeftKey), (c.RightKey)) AS side (RecordKey)
        WHERE c.JobId = @JobId;

        DELETE er_internal.PairScore WHERE JobId = @JobId AND LeftKey IN (SELECT RecordKey FROM #er_Rivalled);
        DELETE er_internal.PairScore WHERE JobId = @JobId AND RightKey IN (SELECT RecordKey FROM #er_Rivalled);
        SET @Batch = 1;
    END;

    EXEC er_internal.ScoreByModel @JobId, @Batch;
    EXEC er_internal.WeighLikeness @JobId, @SurveysJob = 0;
    EXEC er_internal.LetRivalsCompete @JobId;
    EXEC er_internal.ApplyTeaching @JobId;
END;
