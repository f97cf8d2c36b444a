-- For each constraint, the job's sources that have no property under it.
CREATE VIEW er_internal.UnconstrainedSource
AS
SELECT r.JobId, r.RuleId, r.Kind, r.Name AS RuleName, s.Name AS SourceName
FROM er_internal.ConstraintRule AS r
JOIN er_internal.JobSource AS js ON js.JobId = r.JobId
JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
WHERE NOT EXISTS
(
    SELECT 1
    FROM er_internal.ConstrainedProperty AS c
    JOIN er_internal.Predicate AS p ON p.PredicateId = c.PredicateId
    WHERE c.JobId = r.JobId AND c.RuleId = r.RuleId AND p.SourceId = js.SourceId
);
