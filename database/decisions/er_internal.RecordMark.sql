-- One of 52 bits for each value of a record. Together they tell another database whether an id means much the same record there,
-- and are too few to give the values away. Any JSON tool keeps 52 bits exactly.
CREATE VIEW er_internal.RecordMark
AS
SELECT t.SourceId, t.RecordKey, CAST(POWER(2e0, ABS(er_internal.Hash(CAST(v.Text AS nvarchar(4000))) % 52)) AS bigint) AS Mark
FROM er_internal.Triple AS t
JOIN er_internal.Value AS v ON v.SourceId = t.SourceId AND v.ValueId = t.ValueId
WHERE t.TagId >= 0;
