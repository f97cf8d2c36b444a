-- Refuses constraints that could not do what they say.
CREATE PROCEDURE er_internal.CheckConstraints
    @JobId int
AS
BEGIN
    SET NOCOUNT ON;

    DECLARE @Property nvarchar(800), @Source nvarchar(128);

    SELECT @Property = MIN(o.Property)
    FROM er_internal.JobOption AS o
    WHERE o.JobId = @JobId
        AND o.Name = N'Constraint'
        AND o.Value <> N'None'
        AND o.SourceId IN (SELECT 0 UNION ALL SELECT SourceId FROM er_internal.JobSource WHERE JobId = @JobId)
        AND NOT EXISTS
        (
            SELECT 1
            FROM er_internal.PropertyProfile AS profile
            JOIN er_internal.Predicate AS p ON p.PredicateId = profile.PredicateId
            WHERE profile.JobId = @JobId AND p.Name = o.Property AND o.SourceId IN (0, p.SourceId)
        );

    IF @Property IS NOT NULL
        EXEC er_internal.Fail 51511, N'The property {0} has a Constraint, but the job''s records no longer have that property. Restore it, or set the option to NULL.', @Property;

    SELECT TOP (1) @Property = RuleName, @Source = SourceName
    FROM er_internal.UnconstrainedSource
    WHERE JobId = @JobId AND Kind = N'Partition'
    ORDER BY RuleId, SourceName;

    IF @Property IS NOT NULL
        EXEC er_internal.Fail 51512, N'The job is partitioned by {0}, but nothing in the source {1} is aligned with it. Name that property with the option Attribute.', @Property, @Source;
END;
