-- The jobs that have a graph among their sources.
CREATE VIEW er_internal.GraphJob
AS
SELECT DISTINCT js.JobId
FROM er_internal.JobSource AS js
JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
WHERE s.Kind = N'Graph';
