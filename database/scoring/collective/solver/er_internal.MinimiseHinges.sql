-- Sets the Truth, from 0 to 1, of the caller's #er_Variable so as to minimise the loss of its #er_GroundRule under its #er_RuleWeight,
-- and lists the objective of each round in its #er_SolverRound.
-- The loss is convex and smooth. This is projected gradient descent, each variable stepping by a bound on its own curvature,
-- with Nesterov's momentum. A leap that does not gain half of what the plain step guarantees is taken back, so it converges.
CREATE PROCEDURE er_internal.MinimiseHinges
    @MostRounds int,
    @Tolerance float -- It stops when no variable would move by more.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_Iterate
    (
        VariableId int NOT NULL PRIMARY KEY,
        -- Its own loss is Quadratic * x * x + 2 * Linear * x, for x from 0 to Ceiling.
        Quadratic float NOT NULL,
        Linear float NOT NULL,
        Ceiling float NOT NULL,
        -- NULL for a fixed variable.
        Curvature float NULL,
        -- Where the loss is next measured, where the last plain step ended, and how long that step was.
        Point float NOT NULL,
        Stepped float NOT NULL,
        Move float NOT NULL
    );
    CREATE TABLE #er_Hinge
    (
        Weight float NOT NULL, Constant float NOT NULL,
        FirstId int NOT NULL, FirstSign int NOT NULL, SecondId int NOT NULL, SecondSign int NOT NULL, ThirdId int NOT NULL, ThirdSign int NOT NULL
    );
    CREATE TABLE #er_Violation
    (
        Weight float NOT NULL, Distance float NOT NULL,
        FirstId int NOT NULL, FirstSign int NOT NULL, SecondId int NOT NULL, SecondSign int NOT NULL, ThirdId int NOT NULL, ThirdSign int NOT NULL
    );

    DECLARE @FixedLoss float;
    EXEC er_internal.SimplifyHinges @FixedLoss OUTPUT;

    TRUNCATE TABLE #er_SolverRound;

    DECLARE @Round int = 0, @Streak int = 0, @Momentum float = 0, @Objective float, @Required float, @LargestMove float = 1;

    WHILE @Round < @MostRounds AND @LargestMove > @Tolerance
    BEGIN
        TRUNCATE TABLE #er_Violation;

        INSERT #er_Violation (Weight, Distance, FirstId, FirstSign, SecondId, SecondSign, ThirdId, ThirdSign)
        SELECT h.Weight, measured.Distance, h.FirstId, h.FirstSign, h.SecondId, h.SecondSign, h.ThirdId, h.ThirdSign
        FROM #er_Hinge AS h
        JOIN #er_Iterate AS a ON a.VariableId = h.FirstId
        LEFT JOIN #er_Iterate AS b ON b.VariableId = h.SecondId
        LEFT JOIN #er_Iterate AS c ON c.VariableId = h.ThirdId
        CROSS APPLY
        (
            SELECT h.Constant + h.FirstSign * a.Point + COALESCE(h.SecondSign * b.Point, 0e0) + COALESCE(h.ThirdSign * c.Point, 0e0) AS Distance
        ) AS measured
        WHERE measured.Distance > 0;

        SET @Objective = @FixedLoss
            + (SELECT COALESCE(SUM(Weight * Distance * Distance), 0e0) FROM #er_Violation)
            + (SELECT COALESCE(SUM(Point * (Quadratic * Point + 2 * Linear)), 0e0) FROM #er_Iterate);

        IF @Momentum > 0 AND @Objective > @Required
        BEGIN
            UPDATE #er_Iterate SET Point = Stepped;
            SELECT @Streak = 0, @Momentum = 0;
            CONTINUE;
        END;

        SET @Round += 1;
        INSERT #er_SolverRound (Round, Objective) VALUES (@Round, ROUND(@Objective, 8));

        SET @Momentum = @Streak / (@Streak + 3e0);
        SET @Streak += 1;
        EXEC er_internal.StepDownHinges @Momentum;

        SELECT @LargestMove = MAX(ABS(Move)), @Required = @Objective - COALESCE(SUM(Curvature * Move * Move), 0e0) / 2 FROM #er_Iterate;
    END;

    UPDATE v SET Truth = ROUND(i.Stepped, 6) FROM #er_Variable AS v JOIN #er_Iterate AS i ON i.VariableId = v.VariableId WHERE v.IsFixed = 0;
END;
