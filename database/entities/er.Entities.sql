-- The entity of every record, as last published.
CREATE VIEW er.Entities
AS
SELECT s.Job, s.Source, m.RecordId, m.EntityId
FROM er_internal.EntityMember AS m
JOIN er_internal.PublishedSource AS s ON s.JobId = m.JobId AND s.SourceId = m.SourceId;
