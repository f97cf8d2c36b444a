-- The sampled pairs with least in common, as examples of different things. No answers about other pairs may make matches of them.
-- What they have in common is their Likeness and BestOther of er_internal.Feature.
CREATE FUNCTION er_internal.Strangers (@JobId int)
RETURNS TABLE
AS
RETURN
SELECT STRING_AGG(CAST(er_internal.PackExample(0, CAST(0 AS bit), 2e0, stranger.LogOdds, stranger.Vector) AS nvarchar(max)), N'') AS Examples
FROM
(
    SELECT TOP (20) p.Vector, verdict.LogOdds
    FROM er_internal.SamplePair AS p
    CROSS APPLY er_internal.Verdict(p.UntaughtScore) AS verdict
    CROSS APPLY (SELECT er_internal.VectorValue(p.Vector, 1) + er_internal.VectorValue(p.Vector, 15) AS InCommon) AS pair
    WHERE p.JobId = @JobId AND p.UntaughtScore < 0.01 AND pair.InCommon < 0.4
    ORDER BY pair.InCommon, p.Number
) AS stranger;
