-- Fits er_internal.LabelWeight to the caller's labelled #er_Pattern, starting from its #er_PatternOdds, by Adagrad with a Gaussian prior.
CREATE PROCEDURE er_internal.FitLabelWeights
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @Rounds int = 40, @Rate float = 0.5, @PriorPrecision float = 1;

    CREATE TABLE #er_PatternFeature (PatternId int NOT NULL, Slot int NOT NULL, Level int NOT NULL);
    CREATE TABLE #er_FeatureWeight (Slot int NOT NULL, Level int NOT NULL, Weight float NOT NULL, Squares float NOT NULL, PRIMARY KEY (Slot, Level));

    INSERT #er_PatternFeature (PatternId, Slot, Level)
    SELECT p.PatternId, l.Slot, l.Level FROM #er_Pattern AS p CROSS APPLY er_internal.PatternLevels(@JobId, p.Pattern) AS l WHERE l.Level > 0
    UNION ALL
    SELECT PatternId, 0, 0 FROM #er_Pattern;

    INSERT #er_FeatureWeight (Slot, Level, Weight, Squares) SELECT DISTINCT Slot, Level, 0, 1 FROM #er_PatternFeature;

    WHILE @Rounds > 0
    BEGIN
        WITH Corrected AS
        (
            SELECT f.PatternId, EXP(ROUND(SUM(w.Weight), 6)) AS Factor
            FROM #er_PatternFeature AS f
            JOIN #er_FeatureWeight AS w ON w.Slot = f.Slot AND w.Level = f.Level
            GROUP BY f.PatternId
        ),
        Gradient AS
        (
            SELECT f.Slot, f.Level, ROUND(SUM(p.Matches - p.Pairs * o.Odds * c.Factor / (1 + o.Odds * c.Factor)), 6) AS Slope
            FROM #er_PatternFeature AS f
            JOIN #er_Pattern AS p ON p.PatternId = f.PatternId
            JOIN #er_PatternOdds AS o ON o.PatternId = f.PatternId
            JOIN Corrected AS c ON c.PatternId = f.PatternId
            GROUP BY f.Slot, f.Level
        )
        UPDATE w
        SET Weight = w.Weight + @Rate * held.Slope / SQRT(w.Squares + SQUARE(held.Slope)), Squares = w.Squares + SQUARE(held.Slope)
        FROM #er_FeatureWeight AS w
        JOIN Gradient AS g ON g.Slot = w.Slot AND g.Level = w.Level
        CROSS APPLY (SELECT g.Slope - @PriorPrecision * w.Weight AS Slope) AS held;

        SET @Rounds -= 1;
    END;

    INSERT er_internal.LabelWeight (JobId, Slot, Level, Weight) SELECT @JobId, Slot, Level, ROUND(Weight, 3) FROM #er_FeatureWeight;
END;
