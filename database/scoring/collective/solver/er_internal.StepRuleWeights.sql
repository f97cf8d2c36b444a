-- One step of er_internal.LearnRuleWeights. A heavier rule moves a variable by its pull over the variable's stiffness,
-- which helps if that is towards the variable's row in the caller's #er_LabelledVariable.
CREATE PROCEDURE er_internal.StepRuleWeights
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Active AS
    (
        SELECT
            g.RuleId, term.VariableId, term.Sign, measured.Distance, g.Scale * w.Weight AS Weight,
            SUM(g.Scale * w.Weight) OVER (PARTITION BY term.VariableId) AS Stiffness
        FROM #er_GroundRule AS g
        JOIN #er_RuleWeight AS w ON w.RuleId = g.RuleId
        JOIN #er_Variable AS a ON a.VariableId = g.FirstId
        JOIN #er_Variable AS b ON b.VariableId = g.SecondId
        JOIN #er_Variable AS c ON c.VariableId = g.ThirdId
        CROSS APPLY (SELECT g.Constant + g.FirstSign * a.Truth + g.SecondSign * b.Truth + g.ThirdSign * c.Truth AS Distance) AS measured
        CROSS APPLY (VALUES (g.FirstId, g.FirstSign), (g.SecondId, g.SecondSign), (g.ThirdId, g.ThirdSign)) AS term (VariableId, Sign)
        WHERE measured.Distance > 0 AND g.Scale * w.Weight > 0 AND term.VariableId IN (SELECT VariableId FROM #er_LabelledVariable)
    ),
    Gain AS
    (
        SELECT a.RuleId, CAST(SIGN(ROUND(SUM((v.Truth - l.Label) * a.Sign * a.Weight * a.Distance / a.Stiffness), 8)) AS int) AS Direction
        FROM Active AS a
        JOIN #er_LabelledVariable AS l ON l.VariableId = a.VariableId
        JOIN #er_Variable AS v ON v.VariableId = a.VariableId
        GROUP BY a.RuleId
    )
    UPDATE l
    SET Stride = l.Stride * IIF(g.Direction * l.Direction < 0, 0.5e0, 0.85e0), Direction = COALESCE(g.Direction, 0)
    FROM #er_Learning AS l
    LEFT JOIN Gain AS g ON g.RuleId = l.RuleId;

    UPDATE w
    SET Weight = ROUND(w.Weight * EXP(l.Direction * l.Stride), 6)
    FROM #er_RuleWeight AS w
    JOIN #er_Learning AS l ON l.RuleId = w.RuleId;
END;
