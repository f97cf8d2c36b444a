-- Fills the caller's #er_Potential from the sample in its #er_PathScore: how like a path's value is, on average, to the likest that
-- any of its record's candidates has. Two imagined perfect scores keep a small sample from pruning much.
CREATE PROCEDURE er_internal.EstimatePotential
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    INSERT #er_Potential (PathId, Score)
    SELECT likest.PathId, ROUND((SUM(likest.Score) + 2) / (COUNT(*) + 2), 6)
    FROM (SELECT PathId, MAX(Score) AS Score FROM #er_PathScore GROUP BY PathId, RecordKey, Place) AS likest
    GROUP BY likest.PathId;
END;
