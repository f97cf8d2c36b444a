-- Sets the Score of the caller's #er_Likeness where its #er_RankedPair has rivals, by expectation maximisation. Each round fits a
-- logistic curve to the current scores, turns it into odds against both records staying single, and lets the rivals compete.
CREATE PROCEDURE er_internal.CalibrateLikeness
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- A weak match and a chance resemblance can be beyond telling apart. Doubt makes such pairs drift to no match.
    DECLARE @Rounds int = 8, @Doubt float = 0.85, @LeastSingleShare float = 0.02, @LeastUnit float = 0.25;

    CREATE TABLE #er_Contest
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        Odds float NOT NULL, SecondBid float NOT NULL, Score float NOT NULL,
        LeftSourceId int NOT NULL, RightSourceId int NOT NULL,
        -- The likeness, less what the two records reach by chance.
        Excess float NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );
    CREATE TABLE #er_Outcome (X float NOT NULL, Trials float NOT NULL, Successes float NOT NULL);

    SELECT js.SourceId, COALESCE(js.HasDuplicates, 0) AS HasDuplicates, js.Position, COUNT(*) AS Records
    INTO #er_Side
    FROM er_internal.JobSource AS js
    JOIN er_internal.JobRecord AS r ON r.JobId = js.JobId AND r.SourceId = js.SourceId
    WHERE js.JobId = @JobId
    GROUP BY js.SourceId, js.HasDuplicates, js.Position;

    -- How alike matches are depends on the sources, so the unit is what the best tenth of the mutual favourites reach.
    DECLARE @Unit float =
    (
        SELECT IIF(MIN(Likeness) > @LeastUnit, MIN(Likeness), @LeastUnit)
        FROM (SELECT Likeness, NTILE(10) OVER (ORDER BY Likeness DESC) AS Tenth FROM #er_RankedPair WHERE LeftPlace = 1 AND RightPlace = 1) AS favourite
        WHERE Tenth = 1
    );

    INSERT #er_Contest (LeftKey, RightKey, FirstSeat, SecondSeat, Odds, SecondBid, Score, LeftSourceId, RightSourceId, Excess)
    SELECT
        p.LeftKey, p.RightKey,
        IIF(r.HasDuplicates = 1, NULL, CAST(p.LeftKey AS bigint) * 65536 + r.Position),
        IIF(l.HasDuplicates = 1, NULL, CAST(p.RightKey AS bigint) * 65536 + l.Position),
        0, 0,
        IIF((p.LeftPlace = 1 OR r.HasDuplicates = 1) AND (p.RightPlace = 1 OR l.HasDuplicates = 1), 1, 0),
        p.LeftSourceId, p.RightSourceId,
        ROUND((p.Likeness - (IIF(r.HasDuplicates = 1, p.RightChance, p.LeftChance) + IIF(l.HasDuplicates = 1, p.LeftChance, p.RightChance)) / 2) / @Unit, 6)
    FROM #er_RankedPair AS p
    JOIN #er_Side AS l ON l.SourceId = p.LeftSourceId
    JOIN #er_Side AS r ON r.SourceId = p.RightSourceId
    WHERE l.HasDuplicates = 0 OR r.HasDuplicates = 0;

    DECLARE @Round int = 0, @Intercept float = -3, @Slope float = 10;

    WHILE @Round < @Rounds
    BEGIN
        TRUNCATE TABLE #er_Outcome;

        -- A few imagined pairs keep the curve sensible when there are hardly any real ones.
        INSERT #er_Outcome (X, Trials, Successes)
        SELECT ROUND(Excess, 2), COUNT(*), ROUND(SUM(Score), 4) FROM #er_Contest GROUP BY ROUND(Excess, 2)
        UNION ALL
        SELECT X, Trials, Successes FROM (VALUES (0.1e0, 40e0, 0e0), (0.6e0, 2e0, 2e0)) AS imagined (X, Trials, Successes);

        EXEC er_internal.FitLogistic @Intercept OUTPUT, @Slope OUTPUT;

        -- The curve counts chance pairs among all records, but only those among single records can be mistaken for matches.
        WITH Crowding AS
        (
            SELECT
                matched.LeftSourceId, matched.RightSourceId,
                SUM(LOG((side.Records + 3) / (3 + IIF(side.Records - matched.Pairs > @LeastSingleShare * side.Records,
                    side.Records - matched.Pairs, @LeastSingleShare * side.Records)))) AS LogFactor
            FROM
            (
                SELECT LeftSourceId, RightSourceId, ROUND(SUM(Score), 4) AS Pairs FROM #er_Contest GROUP BY LeftSourceId, RightSourceId
            ) AS matched
            CROSS APPLY (VALUES (matched.LeftSourceId, matched.RightSourceId), (matched.RightSourceId, matched.LeftSourceId))
                AS ends (SourceId, OtherId)
            JOIN #er_Side AS side ON side.SourceId = ends.SourceId
            JOIN #er_Side AS other ON other.SourceId = ends.OtherId AND other.HasDuplicates = 0
            GROUP BY matched.LeftSourceId, matched.RightSourceId
        )
        UPDATE c
        SET Odds = @Doubt * EXP(IIF(odds.LogOdds > 20, 20 + LOG(ABS(odds.LogOdds - 20) + 1), IIF(odds.LogOdds < -30, -30e0, odds.LogOdds)))
        FROM #er_Contest AS c
        JOIN Crowding AS f ON f.LeftSourceId = c.LeftSourceId AND f.RightSourceId = c.RightSourceId
        CROSS APPLY (SELECT @Intercept + @Slope * c.Excess + f.LogFactor AS LogOdds) AS odds;

        EXEC er_internal.SettleContest @Rounds = 3;
        SET @Round += 1;
    END;

    UPDATE l
    SET Score = ROUND(c.Score, 4)
    FROM #er_Likeness AS l
    JOIN #er_Contest AS c
        ON l.LeftKey = IIF(c.LeftKey < c.RightKey, c.LeftKey, c.RightKey) AND l.RightKey = IIF(c.LeftKey < c.RightKey, c.RightKey, c.LeftKey);
END;
