-- Small blocks say the most for their cost, so the caller's #er_TokenBlock is taken smallest first until a budget of pairs is spent.
-- The budget grows in line with the records, which keeps blocking linear.
CREATE PROCEDURE er_internal.ChooseBlockLimit
    @JobId int,
    @Records int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Smallest int = 6, @Largest int = 200, @Budget float = IIF(@Records < 30000, 3e5 + 50e0 * @Records, 165e4 + 5e0 * @Records);

    DECLARE @Limit int =
    (
        SELECT COALESCE(MIN(running.Size) - 1, @Largest)
        FROM
        (
            SELECT Size, SUM(COUNT_BIG(*) * Size * (Size - 1) / 2) OVER (ORDER BY Size ROWS UNBOUNDED PRECEDING) AS Pairs
            FROM #er_TokenBlock
            WHERE Size <= @Largest
            GROUP BY Size
        ) AS running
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
