-- The label-free odds of a pair, before rivals are counted. Where the model of agreement leads, likeness corrects only the odds
-- that are in doubt. A telling difference stands whatever the names are.
CREATE FUNCTION er_internal.LikelyOdds (@IsLedByNames bit, @Weighed float, @ModelOdds float, @IsBarred bit, @IsCopy bit)
RETURNS TABLE
AS
RETURN
SELECT
    CASE
        WHEN @IsBarred = 1 THEN IIF(tamed.Odds < 9e-4 OR @ModelOdds = 0, tamed.Odds, 9e-4)
        WHEN @IsLedByNames = 0 AND @ModelOdds NOT BETWEEN 0.02 AND 50 THEN @ModelOdds
        WHEN @IsCopy = 1 AND @ModelOdds > tamed.Odds THEN @ModelOdds
        ELSE tamed.Odds
    END AS Odds
FROM er_internal.TamedOdds(@Weighed + IIF(@IsLedByNames = 1, 0e0, LOG(@ModelOdds + 1e-22))) AS tamed;
