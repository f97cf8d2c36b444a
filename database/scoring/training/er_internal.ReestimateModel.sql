-- The M step: sets the model from the caller's #er_ClassPairs and its priors.
CREATE PROCEDURE er_internal.ReestimateModel
    @JobId int,
    @Sampled float,
    @Matches float OUTPUT
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_CellPairs (ClassId int NOT NULL, Slot int NOT NULL, Level int NOT NULL, Pairs float NOT NULL, HitPairs float NOT NULL);

    -- Part of the agreement in a cell is chance between unrelated values, and counts as a miss.
    INSERT #er_CellPairs (ClassId, Slot, Level, Pairs, HitPairs)
    SELECT counted.ClassId, c.Slot, c.Level, counted.Pairs, counted.Pairs * (1 - r.Miss / (r.Miss + r.Hit * POWER(2e0, c.Bits)))
    FROM
    (
        SELECT k.ClassId, p.CellId, SUM(k.Millionths) / 1e6 AS Pairs
        FROM #er_ClassPairs AS k
        JOIN #er_PatternCell AS p ON p.PatternId = k.PatternId
        GROUP BY k.ClassId, p.CellId
    ) AS counted
    JOIN #er_Cell AS c ON c.CellId = counted.CellId
    JOIN er_internal.LevelRatio AS r ON r.JobId = @JobId AND r.ClassId = counted.ClassId AND r.Slot = c.Slot AND r.Level = c.Level;

    DELETE er_internal.ModelLevel WHERE JobId = @JobId;

    INSERT er_internal.ModelLevel (JobId, ClassId, Slot, Level, Probability)
    SELECT @JobId, ClassId, Slot, Level, 1e-9 + ROUND(SUM(Pairs) / SUM(SUM(Pairs)) OVER (PARTITION BY ClassId, Slot), 7)
    FROM
    (
        SELECT ClassId, Slot, Level, Pairs FROM #er_LevelPrior
        UNION ALL
        SELECT ClassId, Slot, Level, HitPairs FROM #er_CellPairs
        UNION ALL
        SELECT ClassId, Slot, 1, Pairs - HitPairs FROM #er_CellPairs
    ) AS counted
    GROUP BY ClassId, Slot, Level;

    -- Tying movers to the other matches on what a move leaves alone keeps their class from drifting to namesakes.
    IF EXISTS (SELECT 1 FROM #er_ClassPrior WHERE Kind = N'Moved')
        UPDATE moved
        SET Probability = matches.Probability
        FROM er_internal.ModelLevel AS moved
        JOIN #er_ClassPrior AS k ON k.ClassId = moved.ClassId AND k.Kind = N'Moved'
        JOIN er_internal.LastingSlot AS s ON s.JobId = @JobId AND s.Slot = moved.Slot
        JOIN er_internal.ModelLevel AS matches
            ON matches.JobId = @JobId AND matches.ClassId = 1 AND matches.Slot = moved.Slot AND matches.Level = moved.Level
        WHERE moved.JobId = @JobId;

    SET @Matches = (SELECT COALESCE(SUM(Millionths), 0) / 1e6 FROM #er_ClassPairs WHERE ClassId = 1);

    -- A match is only possible between records whose seats are free. The fewer those are, the better the odds of two that are.
    DECLARE @LeastFree float = 0.1, @Seated float = (SELECT COALESCE(SUM(CAST(1e6 * Score AS bigint)), 0) / 1e6 / @Sampled FROM #er_Contest);

    UPDATE k
    SET PriorOdds = (prior.Pairs + COALESCE(counted.Pairs, 0)) / (@Sampled * space.Pairs)
        / IIF(k.IsMatch = 1, IIF(free.First < @LeastFree, @LeastFree, free.First) * IIF(free.Second < @LeastFree, @LeastFree, free.Second), 1)
    FROM er_internal.ModelClass AS k
    JOIN #er_ClassPrior AS prior ON prior.ClassId = k.ClassId
    LEFT JOIN (SELECT ClassId, SUM(Millionths) / 1e6 AS Pairs FROM #er_ClassPairs GROUP BY ClassId) AS counted ON counted.ClassId = k.ClassId
    CROSS JOIN #er_PairSpace AS space
    CROSS APPLY (SELECT COALESCE(1 - @Seated / space.FirstSeats, 1) AS First, COALESCE(1 - @Seated / space.SecondSeats, 1) AS Second) AS free
    WHERE k.JobId = @JobId;
END;
