-- Kim's consistency: a pair stays if it agrees on any matching key (union) or on all (intersection).
-- Its score becomes the share of the keys that agree.
CREATE PROCEDURE er_internal.Strategy_Consistency
    @JobId int,
    @CallNumber int
AS
BEGIN
    SET NOCOUNT, XACT_ABORT ON;

    CREATE TABLE #er_KeyVerdict (LeftKey int NOT NULL, RightKey int NOT NULL, Agrees int NOT NULL, Reliability float NULL);

    DECLARE @RequireAll bit = (SELECT RequireAll FROM er_internal.StrategyCall WHERE JobId = @JobId AND CallNumber = @CallNumber);
    DECLARE @Keys int;

    EXEC er_internal.CompareMatchingKeys @JobId, @Keys OUTPUT;

    EXEC er_internal.ClearScores @JobId;

    INSERT er_internal.PairScore (JobId, LeftKey, RightKey, Score)
    SELECT c.JobId, c.LeftKey, c.RightKey, CAST(COALESCE(v.Agreeing, 0) AS float) / @Keys
    FROM er_internal.CandidatePair AS c
    LEFT JOIN (SELECT LeftKey, RightKey, SUM(Agrees) AS Agreeing FROM #er_KeyVerdict GROUP BY LeftKey, RightKey) AS v
        ON v.LeftKey = c.LeftKey AND v.RightKey = c.RightKey
    WHERE c.JobId = @JobId;

    INSERT er_internal.DroppedPair (JobId, LeftKey, RightKey, DroppedBy)
    SELECT JobId, LeftKey, RightKey, N'Consistency'
    FROM er_internal.KeptPair
    WHERE JobId = @JobId AND (Score = 0 OR (@RequireAll = 1 AND Score < 1));

    UPDATE er_internal.StrategyCall SET GivesScores = 1, DecidesLinks = 1 WHERE JobId = @JobId AND CallNumber = @CallNumber;
END;
