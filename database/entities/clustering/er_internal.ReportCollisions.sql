-- Warns of each er_internal.Collision.
CREATE PROCEDURE er_internal.ReportCollisions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    IF NOT EXISTS (SELECT 1 FROM er_internal.ConstrainedProperty WHERE JobId = @JobId)
        RETURN;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Cluster', N'ConstraintCollision', N'Warning',
        CONCAT(
            N'Records ', LEFT(LeftId, 200), IIF(LeftSource = RightSource, N'', N' of ' + LeftSource), N' and ', LEFT(RightId, 200), N' of ', RightSource,
            IIF(Loser = N'Identifies', N' are two entities', N' are one entity'), N', against ',
            IIF(Loser = N'Duplicates', N'the option Duplicates', CONCAT(N'the constraint ', Loser, N' on ', LoserProperty)), N'.'),
        CASE
            WHEN Loser = N'Duplicates' THEN CONCAT(N'The constraint Identifies on ', WinnerProperty, N' joins records of that entity, and it wins.')
            WHEN Winner <> N'Decision' THEN CONCAT(N'Their entities differ in ', WinnerProperty, N', and the constraint ', Winner, N' wins.')
            WHEN Loser = N'Identifies' THEN N'Their entities hold records decided to be different, and a decision wins.'
            ELSE N'Decisions say that they are the same, and a decision wins.'
        END
    FROM er_internal.Collision
    WHERE JobId = @JobId
    OPTION (RECOMPILE);
END;
