-- Where the clusters break a rule because a stronger one stood against it, with two records that show it.
-- Loser is a constraint's kind, or Duplicates for that option. Winner is a constraint's kind, or Decision.
CREATE VIEW er_internal.Collision
AS
WITH Bound AS
(
    SELECT v.JobId, COALESCE(m.ClusterKey, v.RecordKey) AS ClusterKey, v.RuleId, v.ValueHash, v.RecordKey
    FROM er_internal.ConstraintValue AS v
    LEFT JOIN er_internal.ClusterMember AS m ON m.JobId = v.JobId AND m.RecordKey = v.RecordKey
    WHERE v.Kind <> N'Identifies'
),
ClusterValue AS
(
    SELECT JobId, ClusterKey, RuleId, ValueHash, MIN(RecordKey) AS RecordKey FROM Bound GROUP BY JobId, ClusterKey, RuleId, ValueHash
),
Parted AS
(
    SELECT
        JobId, LeftKey, RightKey, RuleId, LeftCluster, RightCluster,
        ROW_NUMBER() OVER (
            PARTITION BY JobId, RuleId, IIF(LeftCluster < RightCluster, LeftCluster, RightCluster), IIF(LeftCluster < RightCluster, RightCluster, LeftCluster)
            ORDER BY LeftKey, RightKey) AS Place
    FROM er_internal.UnmetIdentity
),
Collided AS
(
    SELECT JobId, MIN(RecordKey) AS LeftKey, MAX(RecordKey) AS RightKey, RuleId AS LoserId, CAST(NULL AS int) AS WinnerId
    FROM ClusterValue
    GROUP BY JobId, ClusterKey, RuleId
    HAVING COUNT(*) > 1
    UNION ALL
    SELECT p.JobId, p.LeftKey, p.RightKey, p.RuleId, MIN(IIF(a.RuleId = b.RuleId AND a.ValueHash <> b.ValueHash, a.RuleId, NULL))
    FROM Parted AS p
    LEFT JOIN ClusterValue AS a ON a.JobId = p.JobId AND a.ClusterKey = p.LeftCluster
    LEFT JOIN ClusterValue AS b ON b.JobId = p.JobId AND b.ClusterKey = p.RightCluster
    WHERE p.Place = 1
    GROUP BY p.JobId, p.LeftKey, p.RightKey, p.RuleId
    UNION ALL
    SELECT m.JobId, MIN(m.RecordKey), MAX(m.RecordKey), NULL, joined.RuleId
    FROM
    (
        SELECT p.JobId, m.ClusterKey, MIN(p.RuleId) AS RuleId
        FROM er_internal.IdentifiedPair AS p
        JOIN er_internal.ClusterMember AS m ON m.JobId = p.JobId AND m.RecordKey = p.LeftKey
        WHERE EXISTS (SELECT 1 FROM er_internal.ClusterMember AS o WHERE o.JobId = p.JobId AND o.RecordKey = p.RightKey AND o.ClusterKey = m.ClusterKey)
        GROUP BY p.JobId, m.ClusterKey
    ) AS joined
    JOIN er_internal.ClusterMember AS m ON m.JobId = joined.JobId AND m.ClusterKey = joined.ClusterKey
    JOIN er_internal.JobRecord AS r ON r.JobId = m.JobId AND r.RecordKey = m.RecordKey
    JOIN
    (
        SELECT js.JobId, js.SourceId
        FROM er_internal.JobSource AS js
        CROSS APPLY er_internal.OptionValue(js.JobId, N'Duplicates', js.SourceId, NULL) AS o
        WHERE o.Value = N'No'
    ) AS declared ON declared.JobId = r.JobId AND declared.SourceId = r.SourceId
    GROUP BY m.JobId, m.ClusterKey, r.SourceId, joined.RuleId
    HAVING COUNT(*) > 1
)
SELECT
    c.JobId, ls.Name AS LeftSource, l.RecordId AS LeftId, rs.Name AS RightSource, r.RecordId AS RightId,
    COALESCE(winner.Kind, N'Decision') AS Winner, winner.Name AS WinnerProperty,
    COALESCE(loser.Kind, N'Duplicates') AS Loser, loser.Name AS LoserProperty
FROM Collided AS c
JOIN er_internal.Record AS l ON l.RecordKey = c.LeftKey
JOIN er_internal.Record AS r ON r.RecordKey = c.RightKey
JOIN er_internal.Source AS ls ON ls.SourceId = l.SourceId
JOIN er_internal.Source AS rs ON rs.SourceId = r.SourceId
LEFT JOIN er_internal.ConstraintRule AS winner ON winner.JobId = c.JobId AND winner.RuleId = c.WinnerId
LEFT JOIN er_internal.ConstraintRule AS loser ON loser.JobId = c.JobId AND loser.RuleId = c.LoserId;
