-- Stores the caller's #er_Mass for the kept pairs. One that has no row there had no evidence, and is wholly uncertain.
CREATE PROCEDURE er_internal.StoreBeliefs
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DELETE b
    FROM er_internal.PairBelief AS b
    WHERE b.JobId = @JobId
        AND EXISTS (SELECT 1 FROM er_internal.KeptPair AS p WHERE p.JobId = b.JobId AND p.LeftKey = b.LeftKey AND p.RightKey = b.RightKey);

    INSERT er_internal.PairBelief (JobId, LeftKey, RightKey, Link, Unlink, Uncertain, Conflict)
    SELECT
        p.JobId, p.LeftKey, p.RightKey, COALESCE(m.Link, 0), COALESCE(m.Unlink, 0),
        COALESCE(ABS(ROUND(1 - m.Link - m.Unlink, 14)), 1), COALESCE(m.Conflict, 0)
    FROM er_internal.KeptPair AS p
    LEFT JOIN #er_Mass AS m ON m.LeftKey = p.LeftKey AND m.RightKey = p.RightKey
    WHERE p.JobId = @JobId;

    EXEC er_internal.ClearFindings @JobId, @Stage = N'Strategies', @FindingId = N'TotalConflict';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT
        @JobId, N'Strategies', N'TotalConflict', N'Warning',
        CONCAT(N'Wholly reliable keys contradict each other on ', COUNT_BIG(*), N' of the pairs, which were dropped as uncertain.'),
        N'er.Beliefs shows them with Conflict 1. Give the keys a reliability below 1.'
    FROM er_internal.PairBelief
    WHERE JobId = @JobId AND Conflict = 1 AND Uncertain = 1
    HAVING COUNT_BIG(*) > 0;
END;
