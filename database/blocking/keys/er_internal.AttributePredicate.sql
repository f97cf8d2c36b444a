-- The compared predicates of each of er_internal.KeyAttribute.
CREATE VIEW er_internal.AttributePredicate
AS
SELECT a.JobId, a.AttributeId, a.Name, a.Comparison, a.Discriminability, a.Place, p.PredicateId
FROM er_internal.KeyAttribute AS a
JOIN er_internal.PropertyProfile AS p ON p.JobId = a.JobId AND p.AttributeId = a.AttributeId
WHERE p.Role = N'Match';
