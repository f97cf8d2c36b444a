-- Keeps the key values and findings of er_internal.RunBlocking for users to read.
CREATE PROCEDURE er_internal.ReportPasses
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT er_internal.BlockingPass (JobId, PassId, Method, KeyName)
    SELECT @JobId, p.PassId, c.Method, p.KeyName
    FROM #er_Pass AS p
    JOIN #er_BlockingCall AS c ON c.CallNumber = p.CallNumber;

    INSERT er_internal.BlockingKeyValue (JobId, RecordKey, PassId, KeyValue, IsSkipped)
    SELECT @JobId, v.RecordKey, v.PassId, v.KeyValue, CASE WHEN b.PassId IS NULL THEN 0 ELSE 1 END
    FROM #er_PassValue AS v
    LEFT JOIN #er_PassBlock AS b ON b.PassId = v.PassId AND b.KeyValue = v.KeyValue AND b.PartitionHash = v.PartitionHash AND b.IsSkipped = 1;

    WITH Skipped AS
    (
        SELECT
            PassId, KeyValue, Records,
            COUNT_BIG(*) OVER (PARTITION BY PassId) AS Blocks,
            SUM(Pairs) OVER (PARTITION BY PassId) AS Pairs,
            ROW_NUMBER() OVER (PARTITION BY PassId ORDER BY Records DESC, KeyValue) AS Place
        FROM #er_PassBlock
        WHERE IsSkipped = 1
    )
    INSERT #er_BlockingFinding (FindingId, Severity, Finding, Details)
    SELECT
        N'BlocksSkipped', N'Warning',
        CONCAT(N'The key ', p.KeyName, N' had ', s.Blocks, CASE WHEN s.Blocks = 1 THEN N' block' ELSE N' blocks' END,
            N' of more than ', p.MaxBlockSize, N' records, whose ', s.Pairs, N' pairs were skipped.'),
        CONCAT(N'The largest is ''', s.KeyValue, N''', with ', s.Records,
            N' records. er.BlockingKeyValues marks them all, and @MaxBlockSize sets the cap.')
    FROM Skipped AS s
    JOIN #er_Pass AS p ON p.PassId = s.PassId
    WHERE s.Place = 1;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Block', FindingId, Severity, Finding, Details FROM #er_BlockingFinding;
END;
