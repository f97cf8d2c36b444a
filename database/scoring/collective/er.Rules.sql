-- The rules and weights of each job's collective inference. er.SetRule changes them.
CREATE VIEW er.Rules
AS
SELECT
    j.Name AS Job, r.RuleNumber, c.Name, r.Weight, r.Origin,
    NULLIF(r.Term, N'') AS Term, NULLIF(r.Shared, N'') AS Shared, NULLIF(r.ObjectShared, N'') AS ObjectShared
FROM er_internal.RuleInForce AS r
JOIN er_internal.Job AS j ON j.JobId = r.JobId
JOIN er_internal.RuleCatalog AS c ON c.RuleNumber = r.RuleNumber;
