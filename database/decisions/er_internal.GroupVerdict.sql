-- What decisions say of any two records of these groups. Contradictions are refused, so there is one answer or none.
CREATE VIEW er_internal.GroupVerdict
AS
SELECT JobId, FromGroup AS LeftGroup, ToGroup AS RightGroup, IsSame, MIN(DecisionId) AS FirstDecisionId
FROM er_internal.DecisionEdge
GROUP BY JobId, FromGroup, ToGroup, IsSame;
