-- Scores the candidates afresh: without labels first, and then as the job's answers teach.
CREATE PROCEDURE er_internal.ScoreJob
    @JobId int,
    @LearnsWeights bit = 0
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearScores @JobId;
    EXEC er_internal.PrepareScorer @JobId, @IsNewModel = 0;
    DELETE er_internal.InferenceRound WHERE JobId = @JobId;

    DELETE c
    FROM er_internal.CandidatePair AS c
    JOIN er_internal.ProposedPair AS p ON p.JobId = c.JobId AND p.LeftKey = c.LeftKey AND p.RightKey = c.RightKey
    WHERE c.JobId = @JobId;

    DELETE er_internal.ProposedPair WHERE JobId = @JobId;

    -- Answers may have come since training.
    EXEC er_internal.InferShape @JobId;

    IF EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        EXEC er_internal.ScoreGraphJob @JobId, @LearnsWeights;
    ELSE
        EXEC er_internal.ScoreTables @JobId;

    EXEC er_internal.TeachJob @JobId;
    EXEC er_internal.JudgeScores @JobId;
END;
