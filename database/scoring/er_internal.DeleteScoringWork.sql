-- This folder's part of er_internal.DeleteWork.
CREATE PROCEDURE er_internal.DeleteScoringWork
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearScores @JobId;

    DELETE er_internal.ProposedPair WHERE JobId = @JobId;
    DELETE er_internal.InferenceRound WHERE JobId = @JobId;
    DELETE er_internal.JobModel WHERE JobId = @JobId;
    DELETE er_internal.JobScorer WHERE JobId = @JobId;
    DELETE er_internal.TellingDifference WHERE JobId = @JobId;
    DELETE er_internal.ModelLevel WHERE JobId = @JobId;
    DELETE er_internal.ModelClass WHERE JobId = @JobId;
    DELETE er_internal.ChanceLevel WHERE JobId = @JobId;
END;
