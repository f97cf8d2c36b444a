-- Rule 6, into the caller's #er_GroundRule: two pairs that compete for one seat exclude each other.
-- It comes after the rules that raise a pair, and skips two that those could not together raise above 1.
CREATE PROCEDURE er_internal.GroundSparsity
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    DECLARE @MostRivals int = 6;

    WITH Raised AS
    (
        SELECT
            CASE WHEN FirstSign < 0 THEN FirstId WHEN SecondSign < 0 THEN SecondId ELSE ThirdId END AS VariableId,
            Constant + 1 + FirstSign + SecondSign + ThirdSign AS Reach,
            Scale
        FROM #er_GroundRule
        WHERE -1 IN (FirstSign, SecondSign, ThirdSign)
        UNION ALL
        SELECT VariableId, Truth, 1e3 FROM #er_Variable WHERE IsFixed = 1
    ),
    Seated AS
    (
        SELECT
            v.VariableId, side.Seat, r.Reach,
            ROW_NUMBER() OVER (PARTITION BY side.Seat ORDER BY r.Pull DESC, v.VariableId) AS Place
        FROM (SELECT VariableId, MAX(Reach) AS Reach, ROUND(SUM(Reach * Scale), 6) AS Pull FROM Raised GROUP BY VariableId) AS r
        JOIN #er_Variable AS v ON v.VariableId = r.VariableId
        CROSS APPLY (VALUES (v.LeftSeat), (v.RightSeat)) AS side (Seat)
        WHERE side.Seat IS NOT NULL
    )
    SELECT VariableId, Seat, Reach INTO #er_Rival FROM Seated WHERE Place <= @MostRivals;

    INSERT #er_GroundRule (RuleId, Scale, Constant, FirstId, FirstSign, SecondId, SecondSign)
    SELECT 6, 1, -1, a.VariableId, 1, b.VariableId, 1
    FROM #er_Rival AS a
    JOIN #er_Rival AS b ON b.Seat = a.Seat AND b.VariableId > a.VariableId
    WHERE a.Reach + b.Reach > 1;
END;
