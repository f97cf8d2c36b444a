-- Returns what the passes of er_internal.RunBlocking would make: the total, each key, and the largest blocks.
CREATE PROCEDURE er_internal.ShowEstimate
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LargestBlocks int = 10;

    -- Running jobs gives no right to read the records.
    DECLARE @MayRead int = HAS_PERMS_BY_NAME(N'er.BlockingKeyValues', N'OBJECT', N'SELECT');

    SELECT e.Level, c.Method, p.KeyName, CASE WHEN @MayRead = 1 THEN e.KeyValue END AS KeyValue, e.Records, e.Pairs, e.IsSkipped
    FROM
    (
        SELECT
            1 AS Section, N'Total' AS Level, CAST(NULL AS int) AS PassId, CAST(NULL AS nvarchar(400)) AS KeyValue,
            CAST(NULL AS bigint) AS Records, COALESCE(SUM(Pairs), 0) AS Pairs, CAST(0 AS bit) AS IsSkipped
        FROM #er_Pass
        UNION ALL
        SELECT 2, N'Key', PassId, NULL, NULL, Pairs, CAST(0 AS bit) FROM #er_Pass
        UNION ALL
        SELECT 3, N'Block', b.PassId, b.KeyValue, b.Records, b.Pairs, b.IsSkipped
        FROM
        (
            SELECT TOP (@LargestBlocks) PassId, KeyValue, Records, Pairs, IsSkipped
            FROM #er_PassBlock
            ORDER BY Pairs DESC, PassId, KeyValue
        ) AS b
    ) AS e
    LEFT JOIN #er_Pass AS p ON p.PassId = e.PassId
    LEFT JOIN #er_BlockingCall AS c ON c.CallNumber = p.CallNumber
    ORDER BY e.Section, e.Pairs DESC, e.PassId, e.KeyValue;
END;
