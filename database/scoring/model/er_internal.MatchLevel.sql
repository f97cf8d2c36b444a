-- The match classes as one: Fellegi and Sunter's m and u for each level, and the terms of its likelihood ratio.
CREATE VIEW er_internal.MatchLevel
AS
SELECT
    r.JobId,
    r.Slot,
    r.Level,
    SUM(k.PriorOdds * (r.Miss * c.Probability + r.Hit * c.Scale)) / SUM(k.PriorOdds) AS MatchProbability,
    c.Probability AS ChanceProbability,
    SUM(k.PriorOdds * r.Miss) / SUM(k.PriorOdds) AS Miss,
    SUM(k.PriorOdds * r.Hit) / SUM(k.PriorOdds) AS Hit
FROM er_internal.LevelRatio AS r
JOIN er_internal.ModelClass AS k ON k.JobId = r.JobId AND k.ClassId = r.ClassId AND k.IsMatch = 1
JOIN er_internal.ChanceLevel AS c ON c.JobId = r.JobId AND c.Slot = r.Slot AND c.Level = r.Level
GROUP BY r.JobId, r.Slot, r.Level, c.Probability;
