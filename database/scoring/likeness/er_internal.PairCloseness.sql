-- Each scored pair with its odds by the model of agreement, and the number that ranks it among its rivals.
CREATE VIEW er_internal.PairCloseness
AS
SELECT s.JobId, s.LeftKey, s.RightKey, s.Score, s.IsBarred, COALESCE(s.ModelOdds, s.Odds) AS ModelOdds, ranking.Closeness
FROM er_internal.PairScore AS s
CROSS APPLY er_internal.Closeness(s.Likeness, COALESCE(s.ModelOdds, s.Odds), s.Score) AS ranking;
