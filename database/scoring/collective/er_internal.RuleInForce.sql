-- Each job's own rules, and the default of each rule that it has no row for.
CREATE VIEW er_internal.RuleInForce
AS
SELECT JobId, RuleId, RuleNumber, Weight, Origin, Term, Shared, ObjectShared FROM er_internal.JobRule
UNION ALL
SELECT j.JobId, c.RuleNumber, c.RuleNumber, c.DefaultWeight, N'Default', N'', N'', N''
FROM er_internal.Job AS j
CROSS JOIN er_internal.RuleCatalog AS c
WHERE c.DefaultWeight IS NOT NULL AND NOT EXISTS (SELECT 1 FROM er_internal.JobRule AS r WHERE r.JobId = j.JobId AND r.RuleId = c.RuleNumber);
