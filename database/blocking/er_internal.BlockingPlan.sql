-- How each job is blocked: by its remembered calls, or else by the default method.
CREATE VIEW er_internal.BlockingPlan
AS
SELECT
    JobId, CallNumber, Method, IsImplied, KeyName, MaxBlockSize, MaxPairs, WindowSize, Tight, Loose, Seed,
    Bands, BandRows, Jaccard, Recall
FROM er_internal.BlockingCall
UNION ALL
SELECT d.JobId, 1, d.Method, CAST(0 AS bit), NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL
FROM er_internal.DefaultBlocking AS d
WHERE NOT EXISTS (SELECT 1 FROM er_internal.BlockingCall AS c WHERE c.JobId = d.JobId);
