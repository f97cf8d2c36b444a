-- The surviving value of each entity and property, with the record that it came from.
CREATE VIEW er.GoldenValues
AS
SELECT s.Job, g.EntityId, a.Name AS Property, g.Text AS Value, s.Source, g.RecordId
FROM er_internal.GoldenValue AS g
JOIN er_internal.PublishedSource AS s ON s.JobId = g.JobId AND s.SourceId = g.SourceId
JOIN er_internal.PublishedAttribute AS a ON a.JobId = g.JobId AND a.AttributeId = g.AttributeId;
