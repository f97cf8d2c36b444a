-- Restates the caller's #er_GroundRule as its #er_Hinge and #er_Iterate, with the same optimum and far fewer rows.
-- A rule of one variable that is broken over the whole range is a plain square, and is added into that variable's own.
CREATE PROCEDURE er_internal.SimplifyHinges
    @FixedLoss float OUTPUT -- The part of the loss that no variable changes.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    SELECT
        g.Scale * w.Weight AS Weight, g.Constant, g.FirstId, g.FirstSign, g.SecondId, g.SecondSign, g.ThirdId, g.ThirdSign,
        IIF(g.SecondSign = 0 AND g.ThirdSign = 0 AND g.Constant >= IIF(g.FirstSign < 0, 1, 0), 1, 0) AS IsSquare,
        -- The most that it can be broken by.
        g.Constant + IIF(g.FirstSign > 0, 1, 0) + IIF(g.SecondSign > 0, 1, 0) + IIF(g.ThirdSign > 0, 1, 0) AS Reach
    INTO #er_WeighedRule
    FROM #er_GroundRule AS g
    JOIN #er_RuleWeight AS w ON w.RuleId = g.RuleId
    WHERE g.Scale * w.Weight > 0;

    SET @FixedLoss = (SELECT COALESCE(SUM(Weight * Constant * Constant), 0e0) FROM #er_WeighedRule WHERE IsSquare = 1);

    -- No variable can end above the point where all the rules that raise it, at their strongest, meet the squares that lower it.
    WITH Summed AS
    (
        SELECT
            term.VariableId,
            SUM(r.IsSquare * r.Weight) AS Quadratic,
            SUM(r.IsSquare * r.Weight * r.Constant * term.Sign) AS Linear,
            SUM(IIF(term.Sign < 0 AND r.Reach > 0, r.Weight * r.Reach, 0e0)) AS Raising,
            SUM(IIF(term.Sign > 0, r.IsSquare * r.Weight, 0e0)) AS Lowering,
            MAX(IIF(term.Sign < 0, r.Reach, 0e0)) AS Reach
        FROM #er_WeighedRule AS r
        CROSS APPLY (VALUES (r.FirstId, r.FirstSign), (r.SecondId, r.SecondSign), (r.ThirdId, r.ThirdSign)) AS term (VariableId, Sign)
        WHERE term.Sign <> 0
        GROUP BY term.VariableId
    )
    INSERT #er_Iterate (VariableId, Quadratic, Linear, Ceiling, Curvature, Point, Stepped, Move)
    SELECT v.VariableId, s.Quadratic, s.Linear, bound.Ceiling, IIF(v.IsFixed = 1, NULL, s.Quadratic), start.Point, start.Point, 0
    FROM #er_Variable AS v
    JOIN Summed AS s ON s.VariableId = v.VariableId
    CROSS APPLY
    (
        SELECT CASE WHEN v.IsFixed = 1 THEN v.Truth WHEN s.Reach > 1 OR s.Lowering = 0 THEN 1e0 ELSE s.Raising / (s.Raising + s.Lowering) END AS Ceiling
    ) AS bound
    CROSS APPLY (SELECT IIF(v.Truth < bound.Ceiling, v.Truth, bound.Ceiling) AS Point) AS start;

    INSERT #er_Hinge (Weight, Constant, FirstId, FirstSign, SecondId, SecondSign, ThirdId, ThirdSign)
    SELECT SUM(r.Weight), r.Constant, r.FirstId, r.FirstSign, r.SecondId, r.SecondSign, r.ThirdId, r.ThirdSign
    FROM #er_WeighedRule AS r
    LEFT JOIN #er_Iterate AS a ON a.VariableId = r.FirstId
    LEFT JOIN #er_Iterate AS b ON b.VariableId = r.SecondId
    LEFT JOIN #er_Iterate AS c ON c.VariableId = r.ThirdId
    WHERE r.IsSquare = 0
        AND r.Constant + IIF(r.FirstSign > 0, a.Ceiling, 0e0) + IIF(r.SecondSign > 0, b.Ceiling, 0e0) + IIF(r.ThirdSign > 0, c.Ceiling, 0e0) > 0
    GROUP BY r.Constant, r.FirstId, r.FirstSign, r.SecondId, r.SecondSign, r.ThirdId, r.ThirdSign;

    UPDATE i
    SET Curvature = i.Curvature + bound.Curvature
    FROM #er_Iterate AS i
    JOIN
    (
        SELECT term.VariableId, SUM(h.Weight * (ABS(h.FirstSign) + ABS(h.SecondSign) + ABS(h.ThirdSign))) AS Curvature
        FROM #er_Hinge AS h
        CROSS APPLY (VALUES (h.FirstId), (h.SecondId), (h.ThirdId)) AS term (VariableId)
        GROUP BY term.VariableId
    ) AS bound ON bound.VariableId = i.VariableId;

    -- A variable that is in no hinge is settled at once, at the bottom of its own square.
    SELECT
        i.VariableId, i.Quadratic, i.Linear,
        CASE WHEN i.Linear >= 0 THEN 0e0 WHEN -i.Linear > i.Quadratic THEN 1e0 ELSE -i.Linear / i.Quadratic END AS Truth
    INTO #er_LoneVariable
    FROM #er_Iterate AS i
    WHERE i.Curvature = i.Quadratic;

    SET @FixedLoss += (SELECT COALESCE(SUM(Truth * (Quadratic * Truth + 2 * Linear)), 0e0) FROM #er_LoneVariable);

    UPDATE v SET Truth = ROUND(l.Truth, 6) FROM #er_Variable AS v JOIN #er_LoneVariable AS l ON l.VariableId = v.VariableId;
    DELETE #er_Iterate WHERE Curvature = Quadratic;
END;
