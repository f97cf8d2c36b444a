-- The option Weight for each slot. Where its properties were given several, the least holds.
CREATE VIEW er_internal.SlotWeight
AS
SELECT f.JobId, f.Slot, COALESCE(MIN(NULLIF(TRY_CAST(o.Value AS float), 1e0)), 1e0) AS Weight
FROM er_internal.PropertyProfile AS f
JOIN er_internal.Predicate AS p ON p.PredicateId = f.PredicateId
CROSS APPLY er_internal.OptionValue(f.JobId, N'Weight', f.SourceId, p.Name) AS o
WHERE f.Slot IS NOT NULL
GROUP BY f.JobId, f.Slot;
