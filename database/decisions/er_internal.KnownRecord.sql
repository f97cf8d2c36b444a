-- The records of er_internal.KnownPair, once for each pair.
CREATE VIEW er_internal.KnownRecord
AS
SELECT k.JobId, side.RecordKey
FROM er_internal.KnownPair AS k
CROSS APPLY (VALUES (k.LeftKey), (k.RightKey)) AS side (RecordKey);
