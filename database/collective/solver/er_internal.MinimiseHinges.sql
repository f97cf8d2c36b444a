-- Sets the Truth, from 0 to 1, of the caller's #Variable so as to minimise the loss of its #GroundRule under its #RuleWeight,
-- and lists the objective of each round in its #SolverRound.
-- The loss is convex and smooth. This is projected gradient descent, each variable stepping by a bound on its own curvature,
-- with Nesterov's momentum. A leap that does not gain half of what the plain step guarantees is taken back, so it converges.
CREATE PROCEDURE er_internal.MinimiseHinges
    @MostRounds int,
    @Tolerance float -- It stops when no variable would move by more.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Point is where the loss is next measured, and Stepped is the last plain step's result.
    CREATE TABLE #Iterate (VariableId int NOT NULL PRIMARY KEY, Curvature float NULL, Point float NOT NULL, Stepped float NOT NULL, Move float NOT NULL);
    CREATE TABLE #Violation
    (
        Weight float NOT NULL, Distance float NOT NULL,
        FirstId int NOT NULL, FirstSign int NOT NULL, SecondId int NOT NULL, SecondSign int NOT NULL, ThirdId int NOT NULL, ThirdSign int NOT NULL
    );

    SELECT g.Scale * w.Weight AS Weight, g.Constant, g.FirstId, g.FirstSign, g.SecondId, g.SecondSign, g.ThirdId, g.ThirdSign
    INTO #Hinge
    FROM #GroundRule AS g
    JOIN #RuleWeight AS w ON w.RuleId = g.RuleId
    WHERE g.Scale * w.Weight > 0;

    INSERT #Iterate (VariableId, Curvature, Point, Stepped, Move)
    SELECT v.VariableId, IIF(v.IsFixed = 1, NULL, bound.Curvature), v.Truth, v.Truth, 0
    FROM #Variable AS v
    LEFT JOIN
    (
        SELECT term.VariableId, SUM(h.Weight * (ABS(h.FirstSign) + ABS(h.SecondSign) + ABS(h.ThirdSign))) AS Curvature
        FROM #Hinge AS h
        CROSS APPLY (VALUES (h.FirstId), (h.SecondId), (h.ThirdId)) AS term (VariableId)
        GROUP BY term.VariableId
    ) AS bound ON bound.VariableId = v.VariableId;

    TRUNCATE TABLE #SolverRound;

    DECLARE @Round int = 0, @Streak int = 0, @Momentum float = 0, @Objective float, @Required float, @LargestMove float = 1;

    WHILE @Round < @MostRounds AND @LargestMove > @Tolerance
    BEGIN
        TRUNCATE TABLE #Violation;

        INSERT #Violation (Weight, Distance, FirstId, FirstSign, SecondId, SecondSign, ThirdId, ThirdSign)
        SELECT h.Weight, measured.Distance, h.FirstId, h.FirstSign, h.SecondId, h.SecondSign, h.ThirdId, h.ThirdSign
        FROM #Hinge AS h
        JOIN #Iterate AS a ON a.VariableId = h.FirstId
        JOIN #Iterate AS b ON b.VariableId = h.SecondId
        JOIN #Iterate AS c ON c.VariableId = h.ThirdId
        CROSS APPLY (SELECT h.Constant + h.FirstSign * a.Point + h.SecondSign * b.Point + h.ThirdSign * c.Point AS Distance) AS measured
        WHERE measured.Distance > 0;

        SET @Objective = (SELECT COALESCE(SUM(Weight * Distance * Distance), 0e0) FROM #Violation);

        IF @Momentum > 0 AND @Objective > @Required
        BEGIN
            UPDATE #Iterate SET Point = Stepped;
            SELECT @Streak = 0, @Momentum = 0;
            CONTINUE;
        END;

        SET @Round += 1;
        INSERT #SolverRound (Round, Objective) VALUES (@Round, ROUND(@Objective, 8));

        SET @Momentum = @Streak / (@Streak + 3e0);
        SET @Streak += 1;
        EXEC er_internal.StepDownHinges @Momentum;

        SELECT @LargestMove = MAX(ABS(Move)), @Required = @Objective - COALESCE(SUM(Curvature * Move * Move), 0e0) / 2 FROM #Iterate;
    END;

    UPDATE v SET Truth = ROUND(i.Stepped, 6) FROM #Variable AS v JOIN #Iterate AS i ON i.VariableId = v.VariableId WHERE v.IsFixed = 0;
END;
