-- The features of a job's pairs: those that every pair has, one for each column set aside, and one for each compared column.
CREATE VIEW er_internal.JobFeature
AS
SELECT s.JobId, f.Place, CAST(f.Name AS nvarchar(1100)) AS Name, f.Spread
FROM er_internal.JobScorer AS s
CROSS JOIN er_internal.Feature AS f
UNION ALL
SELECT u.JobId, 27 + u.AsideSlot, CAST(N'Column ' + MIN(a.Name) AS nvarchar(1100)), 1.5e0
FROM er_internal.PropertyUse AS u
JOIN er_internal.PropertyProfile AS p ON p.JobId = u.JobId AND p.PredicateId = u.PredicateId
JOIN er_internal.Attribute AS a ON a.JobId = p.JobId AND a.AttributeId = p.AttributeId
WHERE u.AsideSlot IS NOT NULL
GROUP BY u.JobId, u.AsideSlot
UNION ALL
SELECT JobId, 35 + Slot, CAST(N'Column ' + Name AS nvarchar(1100)), 1.5e0 FROM er_internal.Attribute WHERE Slot IS NOT NULL;
