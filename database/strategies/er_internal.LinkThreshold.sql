-- The score from which a kept pair is a link. Once a strategy has decided which pairs match, all that it kept are links.
CREATE VIEW er_internal.LinkThreshold
AS
SELECT
    j.JobId,
    CASE WHEN EXISTS (SELECT 1 FROM er_internal.StrategyCall AS c WHERE c.JobId = j.JobId AND c.DecidesLinks = 1)
        THEN 0e0 ELSE CAST(o.Value AS float) END AS Threshold
FROM er_internal.Job AS j
CROSS APPLY er_internal.OptionValue(j.JobId, N'Threshold', NULL, NULL) AS o;
