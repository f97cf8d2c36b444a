-- The method used when none is named. RareTokens reads no keys, so a job that has its own gets Standard.
CREATE VIEW er_internal.DefaultBlocking
AS
SELECT
    j.JobId,
    CASE WHEN EXISTS (SELECT 1 FROM er_internal.BlockingKeyPart AS k WHERE k.JobId = j.JobId)
        THEN N'Standard' ELSE N'RareTokens' END COLLATE Latin1_General_100_BIN2 AS Method
FROM er_internal.Job AS j;
