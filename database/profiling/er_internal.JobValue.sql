-- The values of a profiled job's records as loaded, with their attributes. Placeholders are left out.
CREATE VIEW er_internal.JobValue
AS
SELECT p.JobId, t.SourceId, t.RecordKey, t.PredicateId, p.AttributeId, p.Role, t.ValueId, v.Text
FROM er_internal.PropertyProfile AS p
JOIN er_internal.Triple AS t ON t.SourceId = p.SourceId AND t.PredicateId = p.PredicateId
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
WHERE NOT EXISTS (SELECT 1 FROM er_internal.MissingValue AS m WHERE m.JobId = p.JobId AND m.ValueId = t.ValueId);
