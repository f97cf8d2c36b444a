-- Scores a job of tables without labels: by agreement, then by likeness, and then against rivals.
CREATE PROCEDURE er_internal.ScoreTables
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Proposed bit = 0, @Overruled bit;

    EXEC er_internal.ScoreByModel @JobId, 1;
    EXEC er_internal.WeighLikeness @JobId, @SurveysJob = 1;
    EXEC er_internal.AllowNameFamilies @JobId, @Overruled OUTPUT;

    IF @Overruled = 1
    BEGIN
        EXEC er_internal.ClearScores @JobId;
        EXEC er_internal.ScoreByModel @JobId, 1;
        EXEC er_internal.WeighLikeness @JobId, @SurveysJob = 1;
    END;

    -- Candidates that a person chose are left as they are.
    IF NOT EXISTS (SELECT 1 FROM er_internal.BlockingPlan WHERE JobId = @JobId AND Method <> N'RareTokens')
        EXEC er_internal.ProposeWithinGroups @JobId, @Proposed OUTPUT;

    IF @Proposed = 1
    BEGIN
        EXEC er_internal.ScoreByModel @JobId, 1;
        EXEC er_internal.WeighLikeness @JobId, @SurveysJob = 0;
    END;

    EXEC er_internal.LetRivalsCompete @JobId;
END;
