-- Small blocks say the most for their cost, so the caller's #er_TokenBlock is taken smallest first until a budget of pairs is spent.
-- The budget grows in line with the records, which keeps blocking linear.
CREATE PROCEDURE er_internal.ChooseBlockLimit
    @JobId int,
    @Records int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Smallest int = 6, @Largest int = 200, @Budget float = IIF(@Records < 30000, 3e5 + 50e0 * @Records, 165e4 + 5e0 * @Records);

    -- Where names lead there is little else to meet by, and their common words are worth more pairs.
    IF EXISTS (SELECT 1 FROM er_internal.JobUse WHERE JobId = @JobId AND IsLedByNames = 1)
        SELECT @Largest = 500, @Budget += 1e6;

    CREATE TABLE #er_BlockCost (Size int NOT NULL, Pairs float NOT NULL);

    -- The records of a source that is not compared with itself cost nothing among themselves.
    IF NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND (COALESCE(HasDuplicates, 0) = 0 OR IsFollower = 1))
        INSERT #er_BlockCost (Size, Pairs)
        SELECT Size, COUNT_BIG(*) * Size * (Size - 1) / 2 FROM #er_TokenBlock WHERE Size <= @Largest GROUP BY Size;
    ELSE
        INSERT #er_BlockCost (Size, Pairs)
        SELECT part.Size, SUM(1e0 * part.Records * (part.Size - IIF(js.HasDuplicates = 1 AND js.IsFollower IS NULL, 1, part.Records))) / 2
        FROM
        (
            SELECT b.Size, k.SourceId, COUNT(*) AS Records
            FROM #er_TokenBlock AS b
            JOIN er_internal.TokenKey AS k ON k.JobId = @JobId AND k.KeyHash = b.KeyHash
            WHERE b.Size <= @Largest
            GROUP BY b.KeyHash, b.Size, k.SourceId
        ) AS part
        JOIN er_internal.JobSource AS js ON js.JobId = @JobId AND js.SourceId = part.SourceId
        GROUP BY part.Size;

    DECLARE @Limit int =
    (
        SELECT COALESCE(MIN(running.Size) - 1, @Largest)
        FROM (SELECT Size, SUM(Pairs) OVER (ORDER BY Size ROWS UNBOUNDED PRECEDING) AS Pairs FROM #er_BlockCost) AS running
        WHERE running.Pairs > @Budget AND running.Size > @Smallest
    );

    DELETE er_internal.TokenBlockLimit WHERE JobId = @JobId;
    INSERT er_internal.TokenBlockLimit (JobId, LargestBlock) VALUES (@JobId, @Limit);

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Block', N'CrowdedBlocks', N'Info',
        CONCAT(COUNT(*), N' blocks of more than ', @Limit, N' records were too crowded to compare in full.'),
        CONCAT(N'The largest has ', MAX(Size), N'. Records with few other keys were compared with their nearest neighbours in them.')
    FROM #er_TokenBlock
    WHERE Size > @Limit
    HAVING COUNT(*) > 0;
END;
