-- The vector and the odds of a probe and a record, from what the model and the pair's rivals say. The last four are in thousandths.
-- A stored record's other rivals are not at hand, so the probe's own margin stands for both ends.
CREATE FUNCTION er_internal.ProbePairOdds
(
    @IsLedByNames bit, @HasRivals int, @Richness float, @Weights nvarchar(64), @Choosers int,
    @Features nvarchar(64), @ModelOdds float, @IsBarred bit, @IsCopy bit, @Closeness int, @Best int, @Second int, @RunnersUp int
)
RETURNS TABLE
AS
RETURN
    SELECT pair.Vector, likely.Odds
    FROM er_internal.Margin(@Closeness, @Best, @Second) AS lead
    CROSS APPLY
    (
        SELECT @Features + er_internal.ContextFeatures(
            @ModelOdds, @IsBarred, @Richness, @HasRivals * lead.Margin, @HasRivals * lead.Margin, @HasRivals * @RunnersUp / 1e3, @Choosers)
            COLLATE Latin1_General_100_BIN2 AS Vector
    ) AS pair
    CROSS APPLY (SELECT er_internal.WeighVector(pair.Vector, @Weights) AS LogOdds) AS weighed
    CROSS APPLY er_internal.LikelyOdds(@IsLedByNames, weighed.LogOdds, @ModelOdds, @IsBarred, @IsCopy) AS likely;
