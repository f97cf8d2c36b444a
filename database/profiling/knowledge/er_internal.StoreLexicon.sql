-- Keeps those of the caller's #er_Term that the job's meanings use.
CREATE PROCEDURE er_internal.StoreLexicon
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.JobLexicon (JobId, Meaning, Word, Entry)
    SELECT @JobId, used.Meaning, t.Word, CONCAT(t.Kind, N':', t.Term, N'=', t.Means, N';')
    FROM (SELECT DISTINCT Meaning FROM er_internal.PropertyProfile WHERE JobId = @JobId AND Slot IS NOT NULL) AS used
    JOIN er_internal.TermKind AS k ON CHARINDEX(CONCAT(N',', used.Meaning, N','), CONCAT(N',', k.Meanings, N',')) > 0
    JOIN #er_Term AS t ON t.Kind = k.Kind;
END;
