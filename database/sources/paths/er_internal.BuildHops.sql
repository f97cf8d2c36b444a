-- Fills the caller's #er_Hop with each row of its #er_WalkEdge in both directions. A StepId is a PredicateId, negated backwards.
-- A step's weight is its discriminability: distinct objects over statements (Song).
CREATE PROCEDURE er_internal.BuildHops
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    WITH Directed AS
    (
        SELECT RecordKey AS NodeKey, PredicateId AS StepId, ObjectKey AS OtherKey FROM #er_WalkEdge WHERE RecordKey <> ObjectKey
        UNION ALL
        SELECT ObjectKey, -PredicateId, RecordKey FROM #er_WalkEdge WHERE RecordKey <> ObjectKey
    )
    INSERT #er_Hop (NodeKey, StepId, OtherKey, Fan, Weight)
    SELECT d.NodeKey, d.StepId, d.OtherKey, COUNT(*) OVER (PARTITION BY d.NodeKey, d.StepId), step.Weight
    FROM Directed AS d
    JOIN (SELECT StepId, 1e0 * COUNT(DISTINCT OtherKey) / COUNT(*) AS Weight FROM Directed GROUP BY StepId) AS step ON step.StepId = d.StepId;
END;
