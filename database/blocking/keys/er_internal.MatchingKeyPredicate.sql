-- The predicates of each matching key. A job with no keys of its own has one for each compared attribute.
CREATE VIEW er_internal.MatchingKeyPredicate
AS
SELECT
    k.JobId, k.KeyNumber, CONCAT(k.Property, N' = ' + k.OtherProperty) AS KeyName, k.Reliability, p.PredicateId
FROM er_internal.MatchingKey AS k
CROSS APPLY er_internal.KeyPredicates(k.JobId, k.Property, k.OtherProperty) AS p
UNION ALL
SELECT a.JobId, a.AttributeId, a.Name, NULL, a.PredicateId
FROM er_internal.AttributePredicate AS a
WHERE NOT EXISTS (SELECT 1 FROM er_internal.MatchingKey AS k WHERE k.JobId = a.JobId);
