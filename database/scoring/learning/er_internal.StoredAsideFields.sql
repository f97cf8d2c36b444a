-- The values of a job's records in the columns that are set aside, packed.
CREATE FUNCTION er_internal.StoredAsideFields (@JobId int)
RETURNS TABLE
AS
RETURN
SELECT t.SourceId, t.RecordKey, aside.Field
FROM er_internal.Triple AS t
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
CROSS APPLY er_internal.AsideField(@JobId, t.PredicateId, LEFT(v.Text, 1000)) AS aside;
