-- Lets the matches so far in the caller's #er_Variable align relations and propose pairs,
-- and fills its #er_Meeting with the matched neighbours that the two records of each pair have.
CREATE PROCEDURE er_internal.FollowMatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    EXEC er_internal.FindSupport @JobId;
    EXEC er_internal.AlignByMatches @JobId;
    EXEC er_internal.WeighNeighbours @JobId;
    EXEC er_internal.ProposeByNeighbours @JobId;

    TRUNCATE TABLE #er_Meeting;

    INSERT #er_Meeting (VariableId, NodeKey, OtherNode, SupportId, SupportTruth, Verdict, Agreement)
    SELECT v.VariableId, a.NodeKey, b.NodeKey, s.VariableId, s.Truth, step.Verdict, MAX(a.Share * b.Share)
    FROM #er_Variable AS v
    JOIN #er_Neighbour AS a ON a.RecordKey = v.LeftKey
    JOIN #er_Support AS s ON s.NodeKey = a.NodeKey AND s.VariableId <> v.VariableId
    JOIN #er_Neighbour AS b ON b.RecordKey = v.RightKey AND b.NodeKey = s.OtherKey
    LEFT JOIN #er_AlignedStep AS step ON step.StepId = a.StepId AND step.OtherStep = b.StepId
    GROUP BY v.VariableId, a.NodeKey, b.NodeKey, s.VariableId, s.Truth, step.Verdict;
END;
