-- The jobs whose scores depend on all of their records at once, with what their options come to.
CREATE VIEW er_internal.GraphJob
AS
WITH Shape AS
(
    SELECT js.JobId, COUNT(*) AS Sources, COUNT(CASE WHEN s.Kind = N'Graph' THEN 1 END) AS Graphs
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    GROUP BY js.JobId
),
-- Each is NULL for Auto, its default.
Chosen AS
(
    SELECT
        JobId,
        MAX(CASE WHEN Name = N'ScoreMethod' THEN Value END) AS ScoreMethod,
        MAX(CASE WHEN Name = N'Collective' THEN Value END) AS Collective,
        MAX(CASE WHEN Name = N'Scenario' THEN Value END) AS Scenario
    FROM er_internal.JobOption
    WHERE Value <> N'Auto'
    GROUP BY JobId
)
SELECT
    s.JobId,
    COALESCE(c.ScoreMethod, IIF(s.Graphs > 0 AND s.Sources > 1, N'Context', N'FellegiSunter')) AS ScoreMethod,
    IIF(c.Collective = N'Yes' OR (c.Collective IS NULL AND c.ScoreMethod IS NULL AND s.Graphs > 0), 1, 0) AS IsCollective,
    COALESCE(c.Scenario, N'Auto') AS Scenario
FROM Shape AS s
LEFT JOIN Chosen AS c ON c.JobId = s.JobId
WHERE s.Graphs > 0 OR c.ScoreMethod <> N'FellegiSunter' OR c.Collective = N'Yes' OR c.Scenario IS NOT NULL;
