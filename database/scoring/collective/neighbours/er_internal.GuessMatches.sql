-- Fills the caller's #er_Evidence for the pairs of its #er_Variable that have rivals, and sets their Truth to a bold guess from it.
CREATE PROCEDURE er_internal.GuessMatches
    @JobId int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    -- Two relations that are not aligned may only lack the matches that would show them to be one.
    DECLARE @Unaligned float = 0.4, @EvenOdds float = 0.15, @Steepness float = 6;

    CREATE TABLE #er_Contest
    (
        LeftKey int NOT NULL, RightKey int NOT NULL, FirstSeat bigint NULL, SecondSeat bigint NULL,
        Odds float NOT NULL, SecondBid float NOT NULL, Score float NOT NULL,
        PRIMARY KEY (LeftKey, RightKey)
    );

    TRUNCATE TABLE #er_Evidence;

    WITH ByNeighbour AS
    (
        SELECT VariableId, MAX(Agreement * SupportTruth * IIF(Verdict IS NULL, @Unaligned, 1e0)) AS Agreement
        FROM #er_Meeting
        WHERE COALESCE(Verdict, 1) = 1
        GROUP BY VariableId, NodeKey
    )
    INSERT #er_Evidence (LeftKey, RightKey, VariableId, FirstSeat, SecondSeat, Cosine, Agreement)
    SELECT v.LeftKey, v.RightKey, v.VariableId, seats.FirstSeat, seats.SecondSeat, c.Cosine, COALESCE(n.Agreement, 0e0)
    FROM #er_Variable AS v
    JOIN er_internal.ContestedPair AS seats ON seats.JobId = @JobId AND seats.LeftKey = v.LeftKey AND seats.RightKey = v.RightKey
    JOIN #er_Cosine AS c ON c.LeftKey = v.LeftKey AND c.RightKey = v.RightKey
    LEFT JOIN (SELECT VariableId, ROUND(SUM(Agreement), 6) AS Agreement FROM ByNeighbour GROUP BY VariableId) AS n ON n.VariableId = v.VariableId;

    INSERT #er_Contest (LeftKey, RightKey, FirstSeat, SecondSeat, Odds, SecondBid, Score)
    SELECT
        e.LeftKey, e.RightKey, e.FirstSeat, e.SecondSeat,
        IIF(v.IsFixed = 1, 1e9 * v.Truth, POWER((e.Cosine * SQRT(e.Cosine) + e.Agreement) / @EvenOdds, @Steepness)), 0, 0
    FROM #er_Evidence AS e
    JOIN #er_Variable AS v ON v.VariableId = e.VariableId;

    EXEC er_internal.SettleContest @Rounds = 4;

    UPDATE v
    SET Truth = ROUND(c.Score, 4)
    FROM #er_Variable AS v
    JOIN #er_Contest AS c ON c.LeftKey = v.LeftKey AND c.RightKey = v.RightKey
    WHERE v.IsFixed = 0;
END;
