-- Each decision in force, once from either end, with the groups of its records.
CREATE VIEW er_internal.DecisionEdge
AS
SELECT d.JobId, d.DecisionId, d.IsSame, edge.FromKey, edge.ToKey, f.GroupKey AS FromGroup, t.GroupKey AS ToGroup
FROM er_internal.Decision AS d
CROSS APPLY (VALUES (d.LeftDecidedKey, d.RightDecidedKey), (d.RightDecidedKey, d.LeftDecidedKey)) AS edge (FromKey, ToKey)
JOIN er_internal.DecidedRecord AS f ON f.JobId = d.JobId AND f.DecidedKey = edge.FromKey
JOIN er_internal.DecidedRecord AS t ON t.JobId = d.JobId AND t.DecidedKey = edge.ToKey
WHERE d.WithdrawnAt IS NULL;
