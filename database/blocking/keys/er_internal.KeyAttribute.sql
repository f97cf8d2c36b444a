-- The compared attributes, ranked as keys by Song's measure: the harmonic mean of discriminability and coverage.
-- One that only one of several sources has can pair nothing across them, and is left out.
CREATE VIEW er_internal.KeyAttribute
AS
SELECT
    a.JobId, a.AttributeId, a.Name, a.Comparison, a.Discriminability, a.Coverage, f.Fitness,
    ROW_NUMBER() OVER (PARTITION BY a.JobId ORDER BY f.Fitness DESC, a.Name, a.AttributeId) AS Place
FROM
(
    SELECT
        a.JobId, a.AttributeId, LEFT(a.Name, 150) AS Name, a.Comparison,
        MIN(p.Discriminability) AS Discriminability, MIN(p.Coverage) AS Coverage
    FROM er_internal.Attribute AS a
    JOIN er_internal.PropertyProfile AS p ON p.JobId = a.JobId AND p.AttributeId = a.AttributeId
    WHERE p.Role = N'Match' AND a.Slot IS NOT NULL
    GROUP BY a.JobId, a.AttributeId, a.Name, a.Comparison
    HAVING COUNT(DISTINCT p.SourceId) > 1 OR (SELECT COUNT(*) FROM er_internal.JobSource AS js WHERE js.JobId = a.JobId) = 1
) AS a
CROSS APPLY (SELECT COALESCE(2 * a.Discriminability * a.Coverage / NULLIF(a.Discriminability + a.Coverage, 0), 0) AS Fitness) AS f;
