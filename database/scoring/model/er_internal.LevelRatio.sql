-- A class makes a level Miss + Hit * 2^bits times as likely as chance does, for a value of that many bits of rarity.
CREATE VIEW er_internal.LevelRatio
AS
SELECT m.JobId, m.ClassId, m.Slot, m.Level, miss.Probability AS Miss, IIF(m.Level = 1, 0e0, m.Probability / c.Scale) AS Hit
FROM er_internal.ModelLevel AS m
JOIN er_internal.ModelLevel AS miss ON miss.JobId = m.JobId AND miss.ClassId = m.ClassId AND miss.Slot = m.Slot AND miss.Level = 1
JOIN er_internal.ChanceLevel AS c ON c.JobId = m.JobId AND c.Slot = m.Slot AND c.Level = m.Level;
