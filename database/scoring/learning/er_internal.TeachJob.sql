-- Learns from the job's answers how to correct its fresh scores, and corrects them.
CREATE PROCEDURE er_internal.TeachJob
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Answered int, @AnsweredSame int;

    EXEC er_internal.DrawSample @JobId;
    EXEC er_internal.LearnFromAnswers @JobId, @Answered OUTPUT, @AnsweredSame OUTPUT;

    DECLARE @IsTaught bit = (SELECT IIF(TaughtWeights IS NULL, 0, 1) FROM er_internal.JobScorer WHERE JobId = @JobId);

    IF @IsTaught = 1
    BEGIN
        EXEC er_internal.ApplyTeaching @JobId;
        UPDATE er_internal.SamplePair SET AppliedScore = Score WHERE JobId = @JobId;
    END;

    IF @Answered > 0
        INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
        VALUES (@JobId, N'Score', N'Labels', N'Info',
            CONCAT(@AnsweredSame, N' pairs are labelled as matches and ', @Answered - @AnsweredSame, N' as non-matches.'),
            IIF(@IsTaught = 1, N'The scores were corrected by them.', N'They bear the scores out, so those were left as they are.'));
END;
