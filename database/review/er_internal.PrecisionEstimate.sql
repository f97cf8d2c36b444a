-- The share of sampled links that people confirmed, with Wilson's 95% interval. Margin is its longer arm.
CREATE VIEW er_internal.PrecisionEstimate
AS
SELECT
    s.JobId, s.Sampled, s.Reviewed, s.Correct, share.Estimate,
    wilson.Centre - wilson.Radius AS Lower,
    wilson.Centre + wilson.Radius AS Upper,
    wilson.Radius + ABS(wilson.Centre - share.Estimate) AS Margin
FROM
(
    SELECT
        JobId,
        COUNT(*) AS Sampled,
        SUM(CASE WHEN IsSame IS NULL THEN 0 ELSE 1 END) AS Reviewed,
        SUM(CASE WHEN IsSame = 1 THEN 1 ELSE 0 END) AS Correct
    FROM er_internal.ReviewedPair
    WHERE Reason = N'Sample'
    GROUP BY JobId
) AS s
CROSS APPLY (SELECT 1.959964e0 AS Z, CAST(s.Correct AS float) / NULLIF(s.Reviewed, 0) AS Estimate) AS share
CROSS APPLY
(
    SELECT
        (s.Correct + share.Z * share.Z / 2) / (NULLIF(s.Reviewed, 0) + share.Z * share.Z) AS Centre,
        share.Z * SQRT(s.Correct * (1 - share.Estimate) + share.Z * share.Z / 4) / (s.Reviewed + share.Z * share.Z) AS Radius
) AS wilson;
