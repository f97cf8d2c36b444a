-- Says in words how a job's fresh scores go against its sure pairs, and which column or guess is at fault. NULL if they do not.
CREATE PROCEDURE er_internal.CheckSurePairs
    @JobId int,
    @Reason nvarchar(1500) OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Some sure pairs are lookalikes, so it takes most of them; and nearly all, where a telling difference explains it.
    DECLARE @Fewest int = 10, @LeastShare float = 0.02, @Most float = 0.6, @NearlyAll float = 0.95, @Seldom float = 0.1;
    DECLARE @Uses nvarchar(32) = (SELECT Uses FROM er_internal.JobScorer WHERE JobId = @JobId);

    CREATE TABLE #er_CheckedPair
    (
        IsSure int NOT NULL, Pairs int NOT NULL, Score float NULL, Odds float NULL, Pattern nvarchar(64) COLLATE Latin1_General_100_BIN2 NOT NULL
    );
    -- The sure pairs that are apart and differ in a slot, and the shares of all sure pairs and of the links that differ in it.
    CREATE TABLE #er_SlotDoubt (Slot int NOT NULL PRIMARY KEY, Apart int NOT NULL, OfSure float NULL, OfLinks float NULL, Links int NOT NULL);

    EXEC er_internal.GatherCheckedPairs @JobId;

    DECLARE @Sure int, @Apart int, @Barred int, @Outbid int;
    DECLARE @Model nvarchar(200) = (SELECT LEFT(Model, 200) FROM er_internal.JobModel WHERE JobId = @JobId);

    SELECT
        @Sure = COUNT(*), @Apart = SUM(IIF(Score < 0.5, 1, 0)), @Outbid = SUM(IIF(Score < 0.5 AND Odds > 1, 1, 0)),
        @Barred = SUM(IIF(Score < 0.5 AND er_internal.IsToldApart(Pattern, @Model) = 1, 1, 0))
    FROM #er_CheckedPair
    WHERE IsSure = 1;

    -- Any large table has a handful of chance lookalikes.
    IF @Sure < @Fewest OR @Sure < @LeastShare * (SELECT COUNT(DISTINCT LeftKey) FROM er_internal.NearPair WHERE JobId = @JobId)
        RETURN;

    -- The levels are those under a third alike.
    INSERT #er_SlotDoubt (Slot, Apart, OfSure, OfLinks, Links)
    SELECT
        l.Slot, SUM(IIF(p.IsSure = 1 AND p.Score < 0.5, own.Differs, 0)),
        1e0 * SUM(p.IsSure * own.Differs) / NULLIF(SUM(p.IsSure), 0),
        1e0 * SUM((1 - p.IsSure) * p.Pairs * own.Differs) / NULLIF(SUM((1 - p.IsSure) * p.Pairs), 0), SUM((1 - p.IsSure) * p.Pairs)
    FROM #er_CheckedPair AS p
    CROSS APPLY er_internal.PatternLevels(@JobId, p.Pattern) AS l
    CROSS APPLY (SELECT IIF(l.Level IN (1, 2, 11, 12), 1, 0) AS Differs) AS own
    WHERE l.Level > 0
    GROUP BY l.Slot;

    IF @Apart >= @NearlyAll * @Sure OR @Apart - @Barred >= @Most * @Sure
        SET @Reason = CONCAT(N'Of ', @Sure, N' pairs that are nearly certain matches by their words, ', @Apart, N' are kept apart. ', COALESCE(
            (
                SELECT TOP (1) CONCAT(N'In ', LEFT(a.Name, 200), N', "', d.Description, N'" rules out ', COUNT(*), N' of them.')
                FROM #er_CheckedPair AS p
                CROSS APPLY er_internal.PatternDifferences(@JobId, p.Pattern) AS d
                JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = d.Slot
                WHERE p.IsSure = 1 AND 2 * @Barred > @Apart
                GROUP BY a.Name, d.Description
                ORDER BY COUNT(*) DESC, a.Name, d.Description
            ),
            IIF(2 * @Outbid > @Apart, N'Most lose to a rival, so a source may have duplicates after all.', NULL),
            (
                SELECT TOP (1) CONCAT(d.Apart, N' of them differ in ', LEFT(a.Name, 200), N'.')
                FROM #er_SlotDoubt AS d
                JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = d.Slot
                WHERE 3 * d.Apart > @Apart
                ORDER BY d.Apart DESC, d.Slot
            ),
            N'No column that is compared sets them apart, so what they share may be left out or wrongly paired.'));
    ELSE
        SELECT TOP (1) @Reason = CONCAT(N'The links look unlike the pairs that are nearly certain matches: ', CAST(100 * d.OfLinks AS int), N'% of them differ in ',
            LEFT(a.Name, 200), N', against ', CAST(100 * d.OfSure AS int), N'% of those.')
        FROM #er_SlotDoubt AS d
        JOIN er_internal.Attribute AS a ON a.JobId = @JobId AND a.Slot = d.Slot
        WHERE d.Links >= @Fewest AND d.OfSure <= @Seldom AND d.OfLinks >= 0.5 AND (SUBSTRING(@Uses, d.Slot, 1) = N'N' OR a.Meaning = N'Identifier')
        ORDER BY d.OfLinks DESC, d.Slot;
END;
