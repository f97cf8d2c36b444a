-- Sizes the blocks of er_internal.RunBlocking: all the pairs in a block, less those within one side.
CREATE PROCEDURE er_internal.CountBlocks
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH SideSize AS
    (
        SELECT v.PassId, v.KeyValue, v.PartitionHash, COUNT_BIG(*) AS Records
        FROM #er_PassValue AS v
        JOIN #er_Pass AS p ON p.PassId = v.PassId
        JOIN er_internal.PairableRecord AS r ON r.JobId = @JobId AND r.RecordKey = v.RecordKey
        WHERE p.Pairing = N'Block'
        GROUP BY v.PassId, v.KeyValue, v.PartitionHash, r.Side
    )
    INSERT #er_PassBlock (PassId, KeyValue, PartitionHash, Records, Pairs, IsSkipped)
    SELECT
        s.PassId, s.KeyValue, s.PartitionHash, SUM(s.Records), (SUM(s.Records) * SUM(s.Records) - SUM(s.Records * s.Records)) / 2,
        CASE WHEN SUM(s.Records) > p.MaxBlockSize THEN 1 ELSE 0 END
    FROM SideSize AS s
    JOIN #er_Pass AS p ON p.PassId = s.PassId
    GROUP BY s.PassId, s.KeyValue, s.PartitionHash, p.MaxBlockSize
    HAVING COUNT_BIG(*) > 1;

    UPDATE p
    SET Pairs = (SELECT COALESCE(SUM(b.Pairs), 0) FROM #er_PassBlock AS b WHERE b.PassId = p.PassId AND b.IsSkipped = 0)
    FROM #er_Pass AS p
    WHERE p.Pairing = N'Block';
END;
