-- What can fill a template's blank: a class, a relation, or a predicate of either sort.
CREATE VIEW er_internal.RuleTerm
AS
SELECT JobId, Kind, TermId, Name, LocalName FROM er_internal.JobTerm
UNION ALL
SELECT js.JobId, N'Predicate', p.PredicateId, p.Name, local.Name
FROM er_internal.JobSource AS js
JOIN er_internal.Predicate AS p ON p.SourceId = js.SourceId
CROSS APPLY er_internal.LocalName(p.Name) AS local;
