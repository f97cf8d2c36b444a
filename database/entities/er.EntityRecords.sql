-- As er.Entities, with the number of records in the entity, and whether this is its best one.
CREATE VIEW er.EntityRecords
AS
SELECT
    s.Job,
    s.Source,
    m.RecordId,
    m.EntityId,
    COALESCE(b.Records, 1) AS EntitySize,
    CAST(CASE WHEN b.RecordKey <> m.RecordKey THEN 0 ELSE 1 END AS bit) AS IsBest
FROM er_internal.EntityMember AS m
JOIN er_internal.PublishedSource AS s ON s.JobId = m.JobId AND s.SourceId = m.SourceId
LEFT JOIN er_internal.BestRecord AS b ON b.JobId = m.JobId AND b.EntityId = m.EntityId;
