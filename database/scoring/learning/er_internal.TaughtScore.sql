-- A label-free score after answers, which add @Taught for the pair's features and weigh the verdict itself.
CREATE FUNCTION er_internal.TaughtScore (@Score float, @Taught float, @Weights nvarchar(64))
RETURNS TABLE
AS
RETURN
SELECT IIF(@Weights IS NULL, @Score, ROUND(tamed.Odds / (1 + tamed.Odds), 6)) AS Score
FROM er_internal.Verdict(@Score) AS verdict
CROSS APPLY er_internal.TamedOdds(verdict.LogOdds * (1 + er_internal.VectorValue(@Weights, 27) / 8) + @Taught) AS tamed;
