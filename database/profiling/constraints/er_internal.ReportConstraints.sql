-- Says which properties each constraint holds for, and where it has nothing to work on.
CREATE PROCEDURE er_internal.ReportConstraints
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.ClearFindings @JobId, @FindingId = N'Constraint';

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Constraint', N'Info',
        CONCAT(N'In ', s.Name, N', ', p.Name, N' is under the constraint ', c.Kind, IIF(c.Name = p.Name, N'', N' on ' + c.Name), N'.'),
        IIF(c.Kind = N'Partition', N'Values are equal if they differ only in case and outer spaces.', CONCAT(N'Values are cleaned as ', c.Comparison, N'.'))
    FROM er_internal.ConstrainedProperty AS c
    JOIN er_internal.Predicate AS p ON p.PredicateId = c.PredicateId
    JOIN er_internal.Source AS s ON s.SourceId = p.SourceId
    WHERE c.JobId = @JobId;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Constraint', N'Info',
        CONCAT(N'The constraint ', Kind, N' on ', RuleName, N' does not reach the source ', SourceName, N'.'),
        N'If it should, set it on that source''s property too, and align the two with the option Attribute.'
    FROM er_internal.UnconstrainedSource
    WHERE JobId = @JobId;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Profile', N'Constraint', N'Warning',
        CONCAT(COUNT(*), IIF(COUNT(*) = 1, N' record has', N' records have'), N' no value of ', c.Name, N', by which the job is partitioned.'),
        N'Records without it are compared only with each other.'
    FROM er_internal.ConstraintRule AS c
    JOIN er_internal.ConstraintValue AS v ON v.JobId = @JobId AND v.RuleId = c.RuleId AND v.ValueHash = 0
    WHERE c.JobId = @JobId AND c.Kind = N'Partition'
    GROUP BY c.RuleId, c.Name;
END;
