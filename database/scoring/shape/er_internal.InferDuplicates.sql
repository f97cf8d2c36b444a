-- Decides from the caller's #er_Contest which sources have duplicates, where no option says. One does if many of its records
-- lost a partner to another of its records, although their evidence for it is at least half that of the weaker accepted matches.
CREATE PROCEDURE er_internal.InferDuplicates
    @JobId int,
    @Found bit OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SET @Found = 0;

    -- Graphs are judged on their own scores, later.
    IF EXISTS (SELECT 1 FROM er_internal.GraphJob WHERE JobId = @JobId)
        OR NOT EXISTS (SELECT 1 FROM er_internal.JobSource WHERE JobId = @JobId AND HasDuplicates IS NULL)
        RETURN;

    DECLARE @LeastShare float = 0.02, @LeastRecords int = 3;

    CREATE TABLE #er_Claim (SourceId int NOT NULL, OwnSeat bigint NULL, WantedSeat bigint NOT NULL, Evidence float NOT NULL, Odds float NOT NULL, IsBroad bit NOT NULL);
    CREATE TABLE #er_SourceTally (SourceId int NOT NULL PRIMARY KEY, Winners int NOT NULL, Losers int NOT NULL);

    -- Evidence is against chance alone, because the lookalike classes will have learnt any duplicates.
    -- A variant of a product is much like it in words too, so a loser must agree closely on three attributes, or on all there are.
    WITH Breadth AS
    (
        SELECT p.PatternId, COUNT(*) AS Compared, SUM(IIF(c.Level BETWEEN 4 AND 7 OR c.Level = 19, 1, 0)) AS Agreeing
        FROM #er_PatternCell AS p
        JOIN #er_Cell AS c ON c.CellId = p.CellId
        GROUP BY p.PatternId
    )
    INSERT #er_Claim (SourceId, OwnSeat, WantedSeat, Evidence, Odds, IsBroad)
    SELECT side.SourceId, side.OwnSeat, side.WantedSeat, o.Odds, c.Odds, IIF(b.Agreeing >= 3 OR b.Agreeing = b.Compared, 1, 0)
    FROM #er_Contest AS c
    JOIN Breadth AS b ON b.PatternId = c.PatternId
    JOIN #er_ClassOdds AS o ON o.PatternId = c.PatternId AND o.ClassId = 1
    CROSS APPLY (VALUES (c.FirstSourceId, c.FirstSeat, c.SecondSeat), (c.SecondSourceId, c.SecondSeat, c.FirstSeat)) AS side (SourceId, OwnSeat, WantedSeat)
    WHERE side.WantedSeat IS NOT NULL AND o.Odds > 1;

    WITH Placed AS
    (
        SELECT SourceId, Evidence, Odds, IsBroad,
            ROW_NUMBER() OVER (PARTITION BY WantedSeat ORDER BY Evidence DESC, OwnSeat) AS Place,
            IIF(OwnSeat IS NULL, 1, RANK() OVER (PARTITION BY OwnSeat ORDER BY Evidence DESC)) AS Preference
        FROM #er_Claim
    ),
    Winner AS
    (
        SELECT SourceId, Evidence, NTILE(10) OVER (PARTITION BY SourceId ORDER BY Evidence) AS Tenth
        FROM Placed
        WHERE Place = 1 AND Preference = 1 AND Odds > 1
    ),
    Bar AS
    (
        SELECT SourceId, COUNT(*) AS Winners, MAX(IIF(Tenth = 1, Evidence, 0e0)) AS Evidence FROM Winner GROUP BY SourceId
    )
    INSERT #er_SourceTally (SourceId, Winners, Losers)
    SELECT b.SourceId, b.Winners, COUNT(p.SourceId)
    FROM Bar AS b
    LEFT JOIN Placed AS p ON p.SourceId = b.SourceId AND p.Place > 1 AND p.Preference = 1 AND p.IsBroad = 1 AND p.Evidence >= SQRT(b.Evidence)
    GROUP BY b.SourceId, b.Winners;

    -- Where names lead, one source that repeats is found to follow the other, later. Only two that both do are each deduplicated.
    IF EXISTS (SELECT 1 FROM er_internal.JobUse WHERE JobId = @JobId AND IsLedByNames = 1)
        AND EXISTS (SELECT 1 FROM #er_SourceTally WHERE Losers < @LeastRecords OR Losers < 0.1 * Winners)
        UPDATE #er_SourceTally SET Losers = 0;

    INSERT er_internal.Finding (JobId, Stage, FindingId, Severity, Finding, Details)
    SELECT @JobId, N'Train', N'DuplicatesInferred', N'Info',
        s.Name + IIF(verdict.HasDuplicates = 1, N' has duplicates, so its records are compared with each other too.',
            N' is taken to have no duplicates, apart from exact copies.'),
        CONCAT(N'Against ', COALESCE(t.Winners, 0), N' sampled matches, ', COALESCE(t.Losers, 0),
            N' further records fit the same partners as well. The option Duplicates overrides this.')
    FROM er_internal.JobSource AS js
    JOIN er_internal.Source AS s ON s.SourceId = js.SourceId
    LEFT JOIN #er_SourceTally AS t ON t.SourceId = js.SourceId
    CROSS APPLY (SELECT IIF(t.Losers >= @LeastRecords AND t.Losers >= @LeastShare * t.Winners, 1, 0) AS HasDuplicates) AS verdict
    WHERE js.JobId = @JobId AND js.HasDuplicates IS NULL;

    DECLARE @SourcesWith nvarchar(4000), @SourcesWithout nvarchar(4000);

    SELECT
        @SourcesWith = STRING_AGG(CASE WHEN verdict.HasDuplicates = 1 THEN CAST(js.SourceId AS nvarchar(10)) END, N','),
        @SourcesWithout = STRING_AGG(CASE WHEN verdict.HasDuplicates = 0 THEN CAST(js.SourceId AS nvarchar(10)) END, N',')
    FROM er_internal.JobSource AS js
    LEFT JOIN #er_SourceTally AS t ON t.SourceId = js.SourceId
    CROSS APPLY (SELECT IIF(t.Losers >= @LeastRecords AND t.Losers >= @LeastShare * t.Winners, 1, 0) AS HasDuplicates) AS verdict
    WHERE js.JobId = @JobId AND js.HasDuplicates IS NULL;

    EXEC er_internal.SetDuplicates @JobId, @SourcesWith, @SourcesWithout;

    SET @Found = IIF(@SourcesWith IS NULL, 0, 1);
END;
