-- Moves the caller's #er_Iterate one step against the gradient of its #er_Violation, and then leaps on by @Momentum.
CREATE PROCEDURE er_internal.StepDownHinges
    @Momentum float
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Push AS
    (
        SELECT FirstId AS VariableId, FirstSign * Weight * Distance AS Amount FROM #er_Violation
        UNION ALL
        SELECT SecondId, SecondSign * Weight * Distance FROM #er_Violation WHERE SecondSign <> 0
        UNION ALL
        SELECT ThirdId, ThirdSign * Weight * Distance FROM #er_Violation WHERE ThirdSign <> 0
    ),
    Unbounded AS
    (
        SELECT i.VariableId, i.Stepped, i.Ceiling, i.Point - (i.Quadratic * i.Point + i.Linear + COALESCE(p.Amount, 0e0)) / i.Curvature AS Target
        FROM #er_Iterate AS i
        LEFT JOIN (SELECT VariableId, SUM(Amount) AS Amount FROM Push GROUP BY VariableId) AS p ON p.VariableId = i.VariableId
        WHERE i.Curvature IS NOT NULL
    ),
    Bounded AS
    (
        SELECT VariableId, Stepped, CASE WHEN Target < 0 THEN 0e0 WHEN Target > Ceiling THEN Ceiling ELSE Target END AS Target FROM Unbounded
    ),
    Leaping AS
    (
        SELECT VariableId, Target, Target + @Momentum * (Target - Stepped) AS Leap FROM Bounded
    )
    UPDATE i
    SET Move = l.Target - i.Point,
        Stepped = l.Target,
        Point = CASE WHEN l.Leap < 0 THEN 0e0 WHEN l.Leap > i.Ceiling THEN i.Ceiling ELSE l.Leap END
    FROM #er_Iterate AS i
    JOIN Leaping AS l ON l.VariableId = i.VariableId;
END;
