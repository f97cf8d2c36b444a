-- Odds from their logarithm. Past half a billion they grow only slowly, so that rivals keep their order and their sums keep their precision.
CREATE FUNCTION er_internal.TamedOdds (@LogOdds float)
RETURNS TABLE
AS
RETURN
    SELECT EXP(ROUND(CASE WHEN @LogOdds > 20 THEN 20 + LOG(1 + ABS(@LogOdds - 20)) WHEN @LogOdds < -50 THEN -50 ELSE @LogOdds END, 4)) AS Odds;
