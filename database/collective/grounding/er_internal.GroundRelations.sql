-- Rules 12 to 14, into the caller's #GroundRule, from its #Neighbour, #Support and #AlignedStep.
-- Ground rules that differ only in a fact are added up into one. Scaling by shares keeps hubs from outvoting all else.
CREATE PROCEDURE er_internal.GroundRelations
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WithoutSimilarity float = 0.15;

    SELECT
        v.VariableId, a.NodeKey, b.NodeKey AS OtherNode, s.VariableId AS SupportId, step.IsSame, MAX(a.Share * b.Share) AS Agreement
    INTO #Meeting
    FROM #Variable AS v
    JOIN #Neighbour AS a ON a.RecordKey = v.LeftKey
    JOIN #Support AS s ON s.NodeKey = a.NodeKey AND s.VariableId <> v.VariableId
    JOIN #Neighbour AS b ON b.RecordKey = v.RightKey AND b.NodeKey = s.OtherKey
    JOIN #AlignedStep AS step ON step.StepId = a.StepId AND step.OtherStep = b.StepId
    GROUP BY v.VariableId, a.NodeKey, b.NodeKey, s.VariableId, step.IsSame;

    -- In the paper SIM caps what rule 12 can prove, so that neighbours alone never make a match. Where both records
    -- have rivals to answer to, the cap is lifted and SIM only scales the rule: a name may be in another language.
    INSERT #GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT
        12,
        m.Agreement * (@WithoutSimilarity + v.Similarity),
        IIF(v.LeftSeat IS NULL OR v.RightSeat IS NULL, v.Similarity, 1e0) - SIGN(m.SupportId),
        v.VariableId, -1, m.SupportId, SIGN(m.SupportId)
    FROM (SELECT VariableId, SupportId, ROUND(SUM(Agreement), 6) AS Agreement FROM #Meeting WHERE IsSame = 1 GROUP BY VariableId, SupportId) AS m
    JOIN #Variable AS v ON v.VariableId = m.VariableId;

    WITH Unanswered AS
    (
        SELECT v.VariableId, side.RecordKey, n.NodeKey, MAX(SQUARE(n.Share)) / 2 AS Disagreement
        FROM #Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, 1), (v.RightKey, 0)) AS side (RecordKey, IsLeft)
        JOIN #Neighbour AS n ON n.RecordKey = side.RecordKey
        WHERE v.RightKey > 0
            AND NOT EXISTS
            (
                SELECT 1
                FROM (SELECT VariableId, 1 AS IsLeft, NodeKey FROM #Meeting UNION ALL SELECT VariableId, 0, OtherNode FROM #Meeting) AS met
                WHERE met.VariableId = v.VariableId AND met.IsLeft = side.IsLeft AND met.NodeKey = n.NodeKey
            )
        GROUP BY v.VariableId, side.RecordKey, n.NodeKey
    )
    INSERT #GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT 13, ROUND(SUM(u.Disagreement), 6), -SIGN(s.SupportId), u.VariableId, 1, s.SupportId, SIGN(s.SupportId)
    FROM Unanswered AS u
    JOIN (SELECT NodeKey, MIN(VariableId) AS SupportId FROM #Support GROUP BY NodeKey) AS s ON s.NodeKey = u.NodeKey
    WHERE s.SupportId <> u.VariableId
    GROUP BY u.VariableId, s.SupportId;

    INSERT #GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT 14, COUNT(*), -SIGN(SupportId), VariableId, 1, SupportId, SIGN(SupportId)
    FROM #Meeting
    WHERE IsSame = 0
    GROUP BY VariableId, SupportId;
END;
