-- What training learnt: how often matches and unrelated records reach each level, and its weight in bits for a typical value.
CREATE VIEW er.Model
AS
SELECT
    j.Name AS Job,
    a.Name AS Attribute,
    m.Level,
    l.Description,
    m.MatchProbability,
    m.ChanceProbability AS NonMatchProbability,
    w.Weight * LOG(m.MatchProbability / m.ChanceProbability, 2) AS Weight
FROM er_internal.MatchLevel AS m
JOIN er_internal.Job AS j ON j.JobId = m.JobId
JOIN er_internal.Attribute AS a ON a.JobId = m.JobId AND a.Slot = m.Slot
JOIN er_internal.Level AS l ON l.Level = m.Level
JOIN er_internal.SlotWeight AS w ON w.JobId = m.JobId AND w.Slot = m.Slot;
