-- Records with their whole names.
CREATE VIEW er_internal.Node
AS
SELECT r.SourceId, r.RecordKey, r.RecordId, COALESCE(l.Iri, r.RecordId) AS Name
FROM er_internal.Record AS r
LEFT JOIN er_internal.LongIri AS l ON l.SourceId = r.SourceId AND l.RecordKey = r.RecordKey;
