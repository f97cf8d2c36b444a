CREATE PROCEDURE er_internal.ReportSuspendedDecisions
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'DecisionsSuspended';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT
        @JobId, N'Decide', N'DecisionsSuspended', N'Warning',
        CONCAT(suspended.Decisions, IIF(suspended.Decisions = 1, N' decision is', N' decisions are'),
            N' not applied, because a record that was decided is no longer under its id, and no other has its values.'),
        N'er.Decisions shows them with IsSuspended = 1. Decide the records again under their present ids, and withdraw the old decisions '
            + N'with the ids shown there. They resume if the values return. If the ids are lasting keys, set the option Ids to Keys.'
    FROM
    (
        SELECT COUNT(DISTINCT e.DecisionId) AS Decisions
        FROM er_internal.DecisionEdge AS e
        JOIN er_internal.DecidedRecord AS d ON d.JobId = e.JobId AND d.DecidedKey = e.FromKey
        WHERE e.JobId = @JobId AND d.SuspendedAt IS NOT NULL
    ) AS suspended
    WHERE suspended.Decisions > 0;
END;
