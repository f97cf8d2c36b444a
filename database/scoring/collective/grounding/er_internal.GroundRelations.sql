-- Rules 12 to 14, into the caller's #er_GroundRule, from its #er_Neighbour, #er_Support and #er_Meeting.
-- Ground rules that differ only in a fact are added up into one. Scaling by shares keeps hubs from outvoting all else.
CREATE PROCEDURE er_internal.GroundRelations
    @IsByContext bit -- Whether the priors of pairs with rivals already weigh their neighbours.
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @WithoutSimilarity float = 0.15;

    -- In the paper SIM caps what rule 12 can prove, so that neighbours alone never make a match. Where both records
    -- have rivals to answer to, and the prior knows nothing of neighbours, the cap is lifted: a name may be in another language.
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT
        12,
        m.Agreement * (@WithoutSimilarity + v.Similarity),
        CASE
            WHEN @IsByContext = 1 AND COALESCE(v.LeftSeat, v.RightSeat) IS NOT NULL THEN v.Prior
            WHEN v.LeftSeat IS NULL OR v.RightSeat IS NULL THEN v.Similarity
            ELSE 1e0
        END - SIGN(m.SupportId),
        v.VariableId, -1, m.SupportId, SIGN(m.SupportId)
    FROM (SELECT VariableId, SupportId, ROUND(SUM(Agreement), 6) AS Agreement FROM #er_Meeting WHERE Verdict = 1 GROUP BY VariableId, SupportId) AS m
    JOIN #er_Variable AS v ON v.VariableId = m.VariableId;

    WITH Met AS
    (
        SELECT m.VariableId, side.IsLeft, side.NodeKey
        FROM #er_Meeting AS m
        CROSS APPLY (VALUES (m.NodeKey, 1), (m.OtherNode, 0)) AS side (NodeKey, IsLeft)
        WHERE m.Verdict <> 0
    ),
    Unanswered AS
    (
        SELECT v.VariableId, side.RecordKey, n.NodeKey, MAX(SQUARE(n.Share)) / 2 AS Disagreement
        FROM #er_Variable AS v
        CROSS APPLY (VALUES (v.LeftKey, 1), (v.RightKey, 0)) AS side (RecordKey, IsLeft)
        JOIN #er_Neighbour AS n ON n.RecordKey = side.RecordKey
        WHERE v.RightKey > 0
            AND NOT EXISTS (SELECT 1 FROM Met AS m WHERE m.VariableId = v.VariableId AND m.IsLeft = side.IsLeft AND m.NodeKey = n.NodeKey)
        GROUP BY v.VariableId, side.RecordKey, n.NodeKey
    )
    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT 13, ROUND(SUM(u.Disagreement), 6), -SIGN(s.SupportId), u.VariableId, 1, s.SupportId, SIGN(s.SupportId)
    FROM Unanswered AS u
    JOIN (SELECT NodeKey, MIN(VariableId) AS SupportId FROM #er_Support GROUP BY NodeKey) AS s ON s.NodeKey = u.NodeKey
    WHERE s.SupportId <> u.VariableId
    GROUP BY u.VariableId, s.SupportId;

    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT 14, COUNT(*), -SIGN(SupportId), VariableId, 1, SupportId, SIGN(SupportId)
    FROM #er_Meeting
    WHERE Verdict = -1
    GROUP BY VariableId, SupportId;
END;
