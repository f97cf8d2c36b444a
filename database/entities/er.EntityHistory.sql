-- Each creation, merge, split and retirement. CurrentEntityId is today's id for EntityId, or NULL when its records are gone.
CREATE VIEW er.EntityHistory
AS
SELECT
    j.Job,
    e.EntityId,
    e.Event,
    e.ToEntityId,
    e.Records,
    e.RunId,
    e.ChangedAt,
    CASE WHEN f.EntityId IS NULL THEN e.EntityId ELSE f.CurrentEntityId END AS CurrentEntityId
FROM er_internal.EntityEvent AS e
JOIN (SELECT DISTINCT JobId, Job FROM er_internal.PublishedSource) AS j ON j.JobId = e.JobId
LEFT JOIN er_internal.FormerEntity AS f ON f.JobId = e.JobId AND f.EntityId = e.EntityId;
