-- The existing graph of each job in the scenario Extend: its first source.
CREATE VIEW er_internal.ExtendedSource
AS
SELECT js.JobId, js.SourceId
FROM er_internal.GraphJob AS g
JOIN er_internal.JobSource AS js ON js.JobId = g.JobId
WHERE g.Scenario = N'Extend'
    AND NOT EXISTS (SELECT 1 FROM er_internal.JobSource AS earlier WHERE earlier.JobId = js.JobId AND earlier.Position < js.Position);
