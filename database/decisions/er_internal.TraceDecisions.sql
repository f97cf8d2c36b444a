-- What earlier decisions say of two decided records, and which ones say it. Both are NULL when they say nothing.
CREATE PROCEDURE er_internal.TraceDecisions
    @JobId int,
    @Left int,
    @Right int,
    @IsSame bit OUTPUT,
    @Account nvarchar(1500) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @LeftGroup int = (SELECT GroupKey FROM er_internal.DecidedRecord WHERE JobId = @JobId AND DecidedKey = @Left);
    DECLARE @RightGroup int = (SELECT GroupKey FROM er_internal.DecidedRecord WHERE JobId = @JobId AND DecidedKey = @Right);

    SET @Account = NULL;
    SET @IsSame = (SELECT IsSame FROM er_internal.GroupVerdict WHERE JobId = @JobId AND LeftGroup = @LeftGroup AND RightGroup = @RightGroup);
    IF @IsSame IS NULL
        RETURN;

    -- Breadth first from the left record, within its group and on into the right one's, for the shortest chain.
    CREATE TABLE #er_TracedRecord (DecidedKey int NOT NULL PRIMARY KEY, Steps int NOT NULL, PreviousKey int NULL);
    INSERT #er_TracedRecord (DecidedKey, Steps) VALUES (@Left, 0);

    DECLARE @Steps int = 0, @Found int = 1;

    WHILE @Found > 0 AND NOT EXISTS (SELECT 1 FROM #er_TracedRecord WHERE DecidedKey = @Right)
    BEGIN
        INSERT #er_TracedRecord (DecidedKey, Steps, PreviousKey)
        SELECT e.ToKey, @Steps + 1, MIN(e.FromKey)
        FROM #er_TracedRecord AS t
        JOIN er_internal.DecisionEdge AS e ON e.JobId = @JobId AND e.FromKey = t.DecidedKey
        WHERE t.Steps = @Steps
            AND e.ToGroup IN (e.FromGroup, @RightGroup)
            AND NOT EXISTS (SELECT 1 FROM #er_TracedRecord AS seen WHERE seen.DecidedKey = e.ToKey)
        GROUP BY e.ToKey;

        SET @Found = @@ROWCOUNT;
        SET @Steps += 1;
    END;

    DECLARE @Key int = @Right, @Told int = 0, @MostTold int = 4;

    WHILE @Key <> @Left AND @Told < @MostTold
    BEGIN
        SELECT
            @Key = t.PreviousKey,
            @Account = CONCAT(
                N'decision ', d.DecisionId, N' (''', LEFT(l.RecordId, 80), N''' and ''', LEFT(r.RecordId, 80), N''' are ',
                CASE WHEN d.IsSame = 1 THEN N'the same' ELSE N'different' END,
                N', by ', d.DecidedBy, N' on ', CONVERT(nvarchar(19), d.DecidedAt, 120), N' UTC)', N' with ' + @Account)
        FROM #er_TracedRecord AS t
        JOIN er_internal.DecisionEdge AS e ON e.JobId = @JobId AND e.FromKey = t.PreviousKey AND e.ToKey = t.DecidedKey
        JOIN er_internal.Decision AS d ON d.JobId = @JobId AND d.DecisionId = e.DecisionId
        JOIN er_internal.DecidedRecord AS l ON l.JobId = @JobId AND l.DecidedKey = d.LeftDecidedKey
        JOIN er_internal.DecidedRecord AS r ON r.JobId = @JobId AND r.DecidedKey = d.RightDecidedKey
        WHERE t.DecidedKey = @Key;

        SET @Told += 1;
    END;

    IF @Steps > @Told
        SET @Account = CONCAT(@Account, N' and ', @Steps - @Told, N' more');
END;
